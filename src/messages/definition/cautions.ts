import { type Caution, findCautions } from "../../engine/cautions";
import type { Rounding } from "../../engine/rounding";
import type { Tariff } from "../../engine/tariff";
import { grouped } from "../../engine/trace";
import { versionId } from "../../engine/versions";
import { roundingText } from "../roundings";
import { tableTitle, text, type Text } from "../terms";

function readingsAreCut(what: Text, rounding: Rounding): Text {
  const { ja, en } = roundingText(rounding, "m³");
  return text(
    `注意: ${what.ja}に小数がありますが、指針は「${ja}」と仮定しています。小数まで検針する約款なら、「指針の端数処理」を「0.1m³未満切り捨て」にしてください。`,
    `Warning: ${what.en} has decimals, but readings are assumed to be rounded ${en}. If meters are read to tenths, set "meter reading rounding" to "down to 0.1".`,
  );
}

export const readingCutText = (place: Text, rounding: Rounding): Text =>
  readingsAreCut(text(`${place.ja}の指針`, `the reading in ${place.en}`), rounding);

export const ofTariff = (id: string, { ja, en }: Text): Text => text(`［${id}］${ja}`, `[${id}] ${en}`);

const [MOST_QUOTED, LONGEST_QUOTE] = [3, 100];

export function cautionText(caution: Caution): Text {
  switch (caution.kind) {
    case "basicChargeDropped": {
      const [table, yen] = [tableTitle(caution.table), grouped(caution.before)];
      return text(
        `注意: ${table.ja}の基本料金が「なし」のため、使用量がこの区分に達すると基本料金${yen}円がかからなくなります。基本料金が全体で1つなら、この区分の基本料金の行を削除してください。`,
        `Warning: the basic charge of ${table.en} is "none", so a bill that reaches it loses the basic charge of ${yen} yen. If there is one basic charge for all blocks, delete that row.`,
      );
    }
    case "contractRateDropped": {
      const { ja, en } = tableTitle(caution.table);
      return text(
        `注意: ${ja}には、前の区分にある流量基本料金単価または契約量単価がないため、使用量がこの区分に達するとその料金がかからなくなります。基本料金が全体で1つなら、最初の区分だけに書いてください。`,
        `Warning: ${en} lacks a flow or quantity rate that the block before has, so a bill that reaches it loses that charge. If there is one basic charge for all blocks, give it on the first alone.`,
      );
    }
    case "edgeCut":
      return readingsAreCut(
        text(`使用量の上限 ${grouped(caution.edge)}m³ `, `the band edge ${grouped(caution.edge)} m³`),
        caution.rounding,
      );
    case "rateCut": {
      const [rate, { ja, en }] = [grouped(caution.rate), roundingText(caution.rounding, "円")];
      return text(
        `注意: 単位料金 ${rate}円は、調整後に「${ja}」と仮定しているため、下の桁が失われます。桁を残す約款なら、「調整単位料金の端数処理」を指定してください（例: 0.0001円未満切り捨て）。`,
        `Warning: the unit rate ${rate} loses decimals once adjusted, as it is assumed to be rounded ${en}. If the tariff keeps them, set "adjusted rate rounding", such as "down to 0.0001".`,
      );
    }
    case "unread": {
      const { notes } = caution;
      const quoted = notes.slice(0, MOST_QUOTED).map((note) => `［${note.slice(0, LONGEST_QUOTE)}］`);
      const some = quoted.join("") + (notes.length > MOST_QUOTED ? "…" : "");
      return text(
        `注意: 約款の原文に、計算に反映していない箇所があります${some}。該当する請求は、計算額と違うことがあります。確かめた箇所は、定義の「※ 未反映」の行を削除してください。`,
        `Warning: some passages of the tariff's text are not in the calculation: ${some}. A bill that they concern may differ. Once one is settled, delete its row "※ Not read" from the definition.`,
      );
    }
    case "capWithoutFormula":
      return text(
        "注意: 原料費調整の算式がないため、「平均原料価格の上限」は計算に使われません。",
        'Warning: without a formula for the adjustment, the "price cap" is never applied.',
      );
  }
}

export const cautionsOn = (tariff: Tariff): Text[] =>
  findCautions(tariff).map((caution) => ofTariff(versionId(tariff), cautionText(caution)));
