package intern

import (
	"hash/maphash"
	"slices"
)

// A Batch is a list of names that one thread prepares while another uses the table.
type Batch struct {
	seed maphash.Seed
	keys []key
	text []byte // the names that are not numbers, end to end
}

type key struct {
	tag  uint32 // a number, or the hash of a text
	size uint32 // of the text; 0 for a number
}

// NewBatch returns an empty batch for t.
func (t *Table) NewBatch() Batch { return Batch{seed: t.seed} }

// Reset empties b and keeps its storage.
func (b *Batch) Reset() { b.keys, b.text = b.keys[:0], b.text[:0] }

// AddNumber appends the name that is the given number, and returns its position.
func (b *Batch) AddNumber(number uint32) int32 {
	b.keys = append(b.keys, key{tag: number})
	return int32(len(b.keys) - 1)
}

// Add appends a name that is not empty, and returns its position.
func (b *Batch) Add(name []byte) int32 {
	if number, ok := Number(name); ok {
		return b.AddNumber(number)
	}
	b.text = append(b.text, name...)
	b.keys = append(b.keys, key{uint32(maphash.Bytes(b.seed, name)), uint32(len(name))})
	return int32(len(b.keys) - 1)
}

const (
	lookahead   = 64   // names whose memory is fetched together
	cachedTexts = 4096 // fewer names than this stay in the cache anyway
)

// warm fetches what finding the keys will read. Finding one name waits on three cache
// misses in a row; these loops have no branch to mispredict, so their misses overlap.
func (t *Table) warm(keys []key) {
	var at [lookahead]int
	for i, k := range keys {
		at[i] = int(t.texts.slots[t.texts.start(k.tag)].id)
	}
	var start, end [lookahead]int
	for i := range keys {
		start[i], end[i] = t.ends[max(at[i]-2, 0)], t.ends[max(at[i]-1, 0)]
	}
	var sum byte
	for i := range keys {
		sum += t.text[start[i]] + t.text[end[i]-1]
	}
	t.warmed = sum
}

// AddBatch adds the names of b in order, and returns the id of each. It reuses ids.
func (t *Table) AddBatch(b *Batch, ids []int32) []int32 {
	ids = slices.Grow(ids[:0], len(b.keys))[:len(b.keys)]
	t.uses += len(b.keys)
	text := b.text
	for i, k := range b.keys {
		if i%lookahead == 0 && t.texts.used > cachedTexts {
			t.warm(b.keys[i:min(i+lookahead, len(b.keys))])
		}
		switch {
		case k.size > 0:
			ids[i], text = t.addText(text[:k.size], k.tag), text[k.size:]
		case int64(k.tag) < int64(len(t.dense)) && t.dense[k.tag] != 0:
			ids[i] = t.dense[k.tag] - 1
		default:
			ids[i] = t.addNumber(k.tag)
		}
	}
	return ids
}
