package concrete

import (
	"errors"
	"math/big"
	"slices"
)

// maxArithmetic bounds the coefficients that one system may touch.
const maxArithmetic = 20_000_000

// An inequality bounds the sum of some unknowns, which are natural numbers.
type inequality struct {
	unknowns []int
	atMost   bool
	bound    int64
}

// A line is a linear expression: a coefficient for each free variable, and last a constant.
// Nil is zero. Lines and their numbers are shared between dictionaries, and so never changed.
type line []*big.Rat

func (l line) constant() *big.Rat {
	if c := l[len(l)-1]; c != nil {
		return c
	}
	return new(big.Rat)
}

// A dictionary of the simplex method gives each basic variable in terms of the free ones, which
// stand at zero. The unknowns are the variables with the lowest numbers, and the rest are slack.
type dictionary struct {
	basic, free []int
	lines       []line
}

// solveIntegers finds natural numbers that meet the inequalities, by branch and bound over exact
// rational solutions. Its work does not grow with the size of the bounds as a search on counts would.
func solveIntegers(system []inequality, unknowns int, poll func() error) ([]int64, bool, error) {
	work := len(system) * unknowns
	if work > maxArithmetic/4 {
		return nil, false, errors.New(tooManyCombos)
	}
	for stack := []dictionary{newDictionary(system, unknowns)}; len(stack) > 0; {
		d := stack[len(stack)-1]
		i, j := d.choosePivot()
		if i >= 0 && j >= 0 {
			work += d.pivot(i, j) + len(d.lines)
			if work > maxArithmetic {
				return nil, false, errors.New(tooManyCombos)
			}
			if err := poll(); err != nil {
				return nil, false, err
			}
			continue
		}
		if stack = stack[:len(stack)-1]; i >= 0 {
			continue
		}
		counts, fractional := d.solution()
		if fractional == nil {
			return counts, true, nil
		}
		stack = append(stack, d.branch(fractional, false), d.branch(fractional, true))
	}
	return nil, false, nil
}

func newDictionary(system []inequality, unknowns int) dictionary {
	var d dictionary
	for i := range unknowns {
		d.free = append(d.free, i)
	}
	for i, q := range system {
		sign := 1 - 2*int64(bit(q.atMost))
		l, one := make(line, unknowns+1), big.NewRat(sign, 1)
		for _, u := range q.unknowns {
			l[u] = one
		}
		l[unknowns] = big.NewRat(-sign*q.bound, 1)
		d.basic, d.lines = append(d.basic, unknowns+i), append(d.lines, l)
	}
	return d
}

// choosePivot follows Bland's rule, which cannot cycle. It gives a line whose variable is negative,
// or -1 if all is well, and a free variable that can raise it, or -1 if there is no solution.
func (d dictionary) choosePivot() (i, j int) {
	i, j = -1, -1
	for k, l := range d.lines {
		if l.constant().Sign() < 0 && (i < 0 || d.basic[k] < d.basic[i]) {
			i = k
		}
	}
	for k := 0; i >= 0 && k < len(d.free); k++ {
		if c := d.lines[i][k]; c != nil && c.Sign() > 0 && (j < 0 || d.free[k] < d.free[j]) {
			j = k
		}
	}
	return i, j
}

// pivot swaps the basic variable of line i with free variable j, and returns the work done.
func (d dictionary) pivot(i, j int) (work int) {
	inverse := new(big.Rat).Inv(d.lines[i][j])
	solved := make(line, len(d.free)+1).plus(new(big.Rat).Neg(inverse), d.lines[i])
	solved[j] = inverse
	for k, l := range d.lines {
		if factor := l[j]; factor != nil && k != i {
			l = slices.Clone(l)
			l[j] = nil
			d.lines[k] = l.plus(factor, solved)
			work += len(l)
		}
	}
	d.lines[i], d.basic[i], d.free[j] = solved, d.free[j], d.basic[i]
	return work + len(solved)
}

// plus adds a multiple of another line to a line that is not yet shared.
func (l line) plus(factor *big.Rat, other line) line {
	for k, c := range other {
		if c == nil {
			continue
		}
		sum := new(big.Rat).Mul(factor, c)
		if l[k] != nil {
			sum.Add(sum, l[k])
		}
		if l[k] = sum; sum.Sign() == 0 {
			l[k] = nil
		}
	}
	return l
}

// solution gives the unknowns' values, or else the line of one that is not whole.
func (d dictionary) solution() ([]int64, line) {
	counts := make([]int64, len(d.free))
	for i, variable := range d.basic {
		if value := d.lines[i].constant(); variable < len(counts) {
			if !value.IsInt() {
				return nil, d.lines[i]
			}
			counts[variable] = value.Num().Int64()
		}
	}
	return counts, nil
}

// branch copies the dictionary, and asks that the line's value be rounded up or down.
func (d dictionary) branch(l line, up bool) dictionary {
	floor := new(big.Int).Div(l.constant().Num(), l.constant().Denom())
	sign := big.NewRat(-1, 1)
	if up {
		floor.Not(floor)
		sign.Neg(sign)
	}
	slack := make(line, len(l))
	slack[len(l)-1] = new(big.Rat).SetInt(floor)
	return dictionary{
		basic: append(slices.Clone(d.basic), len(d.basic)+len(d.free)),
		free:  slices.Clone(d.free),
		lines: append(slices.Clone(d.lines), slack.plus(sign, l)),
	}
}
