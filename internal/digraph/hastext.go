package digraph

// HasText reports whether the names are held as text. If not, each is a plain number.
func (s *Names) HasText() bool { return s.ends != nil }
