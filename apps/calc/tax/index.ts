// Payroll tax for the United States and Canada. See docs/payroll-tax.md.
export type { CptlDeductions } from "./cptl/deductions.ts";
export type { EmployeeData } from "./cptl/employee-data.ts";
export { CanadianTaxLibrary, type CptlResult } from "./cptl/library.ts";
export { CptlStatus } from "./cptl/status.ts";
export { parseJson } from "./json-text.ts";
export { TableFault, TaxRefusal } from "./refusal.ts";
export { answerTaxRequest, type TaxAnswer } from "./requests/answer.ts";
export { TaxTables } from "./tables/tax-tables.ts";
