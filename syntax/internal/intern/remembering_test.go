package intern

import (
	"strconv"
	"testing"
)

func TestEachSpellingKeepsAPlaceOfItsOwnAsTheTableGrows(t *testing.T) {
	var table Table[int]
	places := map[string]*int{"": table.At("")}
	for i := 1; i <= 5000; i++ {
		spelling := strconv.Itoa(i)
		place := table.At(spelling)
		if *place != 0 {
			t.Fatalf("the new spelling %q has the value %d", spelling, *place)
		}
		*place, places[spelling] = i, place
	}
	for spelling, place := range places {
		if table.At(spelling) != place || table.Get(spelling) != *place {
			t.Fatalf("%q has lost its place", spelling)
		}
	}
	if table.Get("0") != 0 || new(Table[int]).Get("1") != 0 {
		t.Error("a spelling that was never entered has a value")
	}
}
