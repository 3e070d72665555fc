package names

import "strings"

// Likeness compares a typed name with a known one, ignoring case. It returns the number of slips
// (a letter added, lost, changed or swapped), and whether they are few enough to suspect a typo.
func Likeness(typed, known string) (slips int, alike bool) {
	const longest = 100
	a, b := []rune(strings.ToLower(typed)), []rune(strings.ToLower(known))
	allowed := min(len(a)/3, 2)
	if len(a) > longest || max(len(a)-len(b), len(b)-len(a)) > allowed {
		return 0, false
	}
	var rows [3][longest + 3]int
	older, old, row := &rows[0], &rows[1], &rows[2]
	for j := range len(b) + 1 {
		old[j] = j
	}
	for i := range a {
		row[0] = i + 1
		for j := range b {
			row[j+1] = min(old[j+1], row[j], old[j]) + 1
			if a[i] == b[j] {
				row[j+1] = old[j]
			} else if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
		older, old, row = old, row, older
	}
	return old[len(b)], old[len(b)] <= allowed
}
