package intern

import (
	"math/rand/v2"
	"strconv"
	"testing"
)

// The names move from small numbers to large ones to text, so that numbers pass from the
// sparse index to the dense array, and from being stored as numbers to being stored as text.
func TestAgainstAMap(t *testing.T) {
	const seed = 1
	rng := rand.New(rand.NewPCG(seed, 0))
	table, want := New(0), map[string]int32{}
	batch := table.NewBatch()
	for round := range 60 {
		var names []string
		for batch.Reset(); len(names) < 5000; {
			name := strconv.Itoa(rng.IntN(100_000))
			if round > 20 && rng.IntN(4) == 0 {
				name = strconv.Itoa(rng.IntN(5000) << 19)
			} else if round > 40 && rng.IntN(2) == 0 {
				name = []string{"0", "v", "99999"}[rng.IntN(3)] + name
			}
			names = append(names, name)
			batch.Add([]byte(name))
		}
		for i, id := range table.AddBatch(&batch, nil) {
			if _, ok := want[names[i]]; !ok {
				want[names[i]] = int32(len(want))
			}
			if id != want[names[i]] {
				t.Fatalf("seed %d: %q has the id %d, want %d", seed, names[i], id, want[names[i]])
			}
		}
		if table.AllNumbers() != (round <= 40) {
			t.Fatalf("seed %d: AllNumbers is wrong in round %d", seed, round)
		}
	}
	names := table.Names()
	for name, id := range want {
		if names.Name(int(id)) != name || table.Find([]byte(name)) != id || table.Add([]byte(name)) != id {
			t.Fatalf("seed %d: %q has lost the id %d", seed, name, id)
		}
	}
	if table.Len() != len(want) || table.Find([]byte("absent")) != -1 || table.Find([]byte("4000000001")) != -1 {
		t.Errorf("seed %d: the table has names that were not added", seed)
	}
}
