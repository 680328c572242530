import { COLUMN_NAMES, LEDGER_FAULTS, type Places } from "../../messages/ledger";
import type { Text } from "../../messages/terms";
import type { Cell, Matrix } from "../cell";
import { invalid, missing, type Fault } from "../fault";
import { HEADER_SEARCH_ROWS } from "../reading/headings";
import { isBlank, keyOf, shown } from "../reading/values";
import { IDENTITY_ROLES, matchHeading, ROLES, type Role } from "./headings";

/** The user's word on a column: its index, or null for "there is none". It overrides the guess. */
export type ColumnChoices = Readonly<Partial<Record<Role, number | null>>>;

export interface Layout {
  readonly headerRow: number;
  readonly header: readonly Cell[];
  /** The heading row of another table of bills above this one, whose rows must not pass for titles. */
  readonly earlierHeader: number | undefined;
  /** How each row above the header begins. */
  readonly titles: readonly string[];
  /** Up to the last heading. */
  readonly width: number;
  readonly columns: Readonly<Partial<Record<Role, number>>>;
  /** Roles that several columns could have, and that the user has not settled. */
  readonly rivals: Readonly<Partial<Record<Role, readonly number[]>>>;
  readonly places: Places;
}

const indexOfMost = (counts: readonly number[]): number => counts.indexOf(Math.max(...counts));

const rolesIn = (row: readonly Cell[]): Set<Role> =>
  new Set(row.flatMap((cell) => matchHeading(cell)?.role ?? []));

function headsBills(row: readonly Cell[]): boolean {
  const roles = rolesIn(row);
  return roles.has("periodEnd") && roles.has("billed") && (roles.has("usage") || roles.has("currentIndex"));
}

/** The row with the most known headings or, where none has two, the fullest. */
export function findHeaderRow(ledger: Matrix): number {
  const top = ledger.slice(0, HEADER_SEARCH_ROWS);
  const known = top.map((row) => rolesIn(row).size);
  const filled = top.map((row) => row.filter((cell) => !isBlank(cell)).length);
  return Math.max(0, indexOfMost(known.some((count) => count >= 2) ? known : filled));
}

/** Guesses the columns from the ledger's first rows. It refuses nothing: see `layoutFaults`. */
export function readLayout(ledger: Matrix, places: Places, choices: ColumnChoices = {}): Layout {
  const headerRow = findHeaderRow(ledger);
  const header = ledger[headerRow] ?? [];
  const taken = Object.values(choices).filter((index) => typeof index === "number");
  const matches = header.flatMap((cell, index) => {
    const match = taken.includes(index) ? undefined : matchHeading(cell);
    return match ? [{ ...match, index }] : [];
  });

  const columns: Partial<Record<Role, number>> = {};
  const rivals: Partial<Record<Role, number[]>> = {};
  for (const role of ROLES) {
    const own = matches.filter((match) => match.role === role);
    const surest = Math.min(...own.map(({ rank }) => rank));
    const candidates = own.filter(({ rank }) => rank === surest).map(({ index }) => index);
    const chosen = choices[role];
    if (chosen !== undefined) columns[role] = chosen ?? undefined;
    // Either of two customer numbers will do.
    else if (candidates.length < 2 || IDENTITY_ROLES.some((other) => other === role))
      columns[role] = candidates[0];
    else rivals[role] = candidates;
  }

  const lastHeading = header.reduce<number>((last, cell, index) => (isBlank(cell) ? last : index), -1);
  const earlier = ledger.slice(0, headerRow).findIndex(headsBills);
  const titles = ledger.slice(0, headerRow).flatMap((row) => keyOf(row.find((cell) => !isBlank(cell))) || []);
  const earlierHeader = earlier < 0 ? undefined : earlier;
  return {
    headerRow,
    header,
    earlierHeader,
    titles,
    width: Math.max(lastHeading, ...taken) + 1,
    columns,
    rivals,
    places,
  };
}

export interface LayoutFault {
  readonly role: Role;
  readonly fault: Fault;
}

/** What must be settled before the ledger can be read. */
export function layoutFaults(layout: Layout, tariffGiven: boolean): LayoutFault[] {
  const { headerRow, header, columns, rivals, places } = layout;
  const headed = (index: number): Text =>
    LEDGER_FAULTS.headed(places.cell(headerRow, index), shown(header[index] ?? null));
  const lacks = (role: Role): boolean => columns[role] === undefined && !rivals[role];
  const where = places.row(headerRow);

  const faultOf = (role: Role): Fault | undefined => {
    const [name, index, candidates] = [COLUMN_NAMES[role], columns[role], rivals[role]];
    if (candidates) return invalid(LEDGER_FAULTS.ambiguous(name, candidates.map(headed)));
    if (index !== undefined) {
      const first = ROLES.find((other) => columns[other] === index) ?? role;
      if (first === role) return undefined;
      return invalid(LEDGER_FAULTS.columnTwice(headed(index), COLUMN_NAMES[first], name));
    }
    if (role === "periodEnd" || role === "billed") return missing(LEDGER_FAULTS.columnMissing(name, where));
    if (role === "tariff" && !tariffGiven) return missing(LEDGER_FAULTS.tariffMissing(where));
    if (role === "usage" && (lacks("previousIndex") || lacks("currentIndex")))
      return missing(LEDGER_FAULTS.usageMissing(where));
    return undefined;
  };
  return ROLES.flatMap((role) => {
    const fault = faultOf(role);
    return fault ? [{ role, fault }] : [];
  });
}
