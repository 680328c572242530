import type { CellError, ErrorCode, Result, ResultCell } from "../cells/cell";
import { messagesKept, PAYLOAD_BYTES, plainBytes } from "../cells/payload";
import { EXCEL_BOUNDARY } from "../messages/excel-boundary";

/** An error with no message as Office.js sends it, and in its short form. */
const ERROR_BYTES = 134;
const SHORT_ERROR_BYTES = 53;

/** A fault of ours, in words. Excel drops the message of any other kind of exception. */
export function unexpectedError(cause: unknown): CustomFunctions.Error {
  const { ja, en } = EXCEL_BOUNDARY;
  const message = `${ja.unexpected(String(cause))} ${en.unexpected(String(cause))}`;
  return new CustomFunctions.Error("#VALUE!" as CustomFunctions.ErrorCode, message);
}

/** Excel would show NaN, null and undefined as 0. */
function isShowable(cell: ResultCell): boolean {
  return typeof cell === "number"
    ? Number.isFinite(cell)
    : typeof cell === "string" || typeof cell === "boolean";
}

function isShowableRow(row: readonly ResultCell[]): boolean {
  for (let column = 0; column < row.length; column++)
    if (!isShowable(row[column] as ResultCell)) return false;
  return true;
}

const isError = (cell: ResultCell): cell is CellError<ErrorCode> => typeof cell === "object" && cell !== null;

/**
 * Office.js repeats an error's code in four fields meant for data types, which we do not use. This sends only
 * what Office.js itself sent before those existed (as of 1.1.54). 動作確認 tests that Excel still takes it.
 */
function shortened(error: CustomFunctions.Error): CustomFunctions.Error {
  const { valueType, code, message } = JSON.parse(JSON.stringify(error)) as Record<string, unknown>;
  return valueType ? Object.assign(error, { toJSON: () => ({ valueType, code, message }) }) : error;
}

/**
 * A result as Excel takes it. Only the rows that hold an error are copied. So that thousands of errors stay
 * within the web's limit, some lose their message, which the pane can work out again.
 */
export function toExcel(result: Result): unknown[][] {
  if (result.every(isShowableRow)) return result;
  const messages: string[] = [];
  for (const row of result) for (const cell of row) if (isError(cell)) messages.push(cell.message);
  const plain = plainBytes(result);
  const short = plain + messages.length * ERROR_BYTES > PAYLOAD_BYTES;
  const kept = messagesKept(messages, plain + messages.length * (short ? SHORT_ERROR_BYTES : ERROR_BYTES));

  // Each host error captures a stack, so a column of one fault shares one.
  const made = new Map<string, CustomFunctions.Error>();
  let index = 0;
  const toError = (cell: ResultCell): CustomFunctions.Error => {
    if (!isError(cell)) return unexpectedError(cell);
    const message = kept[index++] ? cell.message : "";
    let error = made.get(cell.code + message);
    if (!error) {
      error = new CustomFunctions.Error(cell.code as CustomFunctions.ErrorCode, message);
      made.set(cell.code + message, short ? shortened(error) : error);
    }
    return error;
  };
  return result.map((row) =>
    isShowableRow(row) ? row : Array.from(row, (cell) => (isShowable(cell) ? cell : toError(cell))),
  );
}
