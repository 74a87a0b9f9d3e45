// Tier 0 of arithmetic.ts must show that gap + error < 1/2. The gap is from the scaled result to the nearest integer,
// and the error is at most 2^-51 of the scaled size. It compares squares, which is shorter than taking magnitudes:
//
//   (gap + error)^2 <= 1.001 * (gap^2 + 1000 * error^2) <= 1.001 * (gap^2 + ERROR_WEIGHT * size^2)
//
// A size that passes is below 4e13, so the result has at most 14 digits.
export const ERROR_WEIGHT = 2e-28;
export const CLEAR_OF_TIE = 0.2497;
