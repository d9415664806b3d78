package formats

import (
	"bytes"
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/draft"
	"github.com/rootcut/rootcut/graphio/internal/message"
	"github.com/rootcut/rootcut/graphio/internal/text"
	"github.com/rootcut/rootcut/graphio/internal/words"
)

// dotPieceSize is about how much DOT is parsed at once.
const dotPieceSize = 16 << 10

// A dotScanner cuts DOT into pieces of whole statements for gonum's parser, which holds all
// that it is given in memory, recurses without limit, and keeps no line numbers.
//
// On the way it drops comments, joins "a" + "b", and quotes words such as 10.0.0.1 and 1e3,
// which DOT's grammar would silently split into several names.
type dotScanner struct {
	in *text.Reader

	piece  []byte
	start  int   // the line on which piece starts
	line   int   // and on which it ends
	arrows []int // the line of each arrow in piece

	token    []byte
	last     byte  // the kind of the token before: itself, or one of the kinds below
	chains   []int // for each open brace, the arrows so far in its current statement
	chained  int   // their sum, which is how deep the parser will recurse
	brackets bool  // inside [ ]
	directed bool
}

const (
	dotID      = 'a'
	dotString  = '"'
	dotKeyword = 'k' // one that a name may follow
	dotArrow   = '>'
)

func isDOTLetter(c byte) bool {
	return c|0x20-'a' < 26 || text.IsDigit(c) || c == '_' || c == '.' || c >= 0x80
}

func isDOT(head []byte) bool {
	in, err := text.Open(bytes.NewReader(bytes.ToValidUTF8(head, nil)), "")
	if err != nil {
		return false
	}
	defer in.Close()
	s := dotScanner{in: in}
	for shape := ""; len(shape) < len("kka{"); {
		kind, _, err := s.scan()
		if kind == dotString {
			kind = dotID
		}
		if shape += string(rune(kind)); err != nil || shape[0] != dotKeyword {
			return false
		}
		if words.Among(shape, "k{ ka{ kk{ kka{") {
			return !bytes.HasPrefix(text.Trim(in.While(nil, func(c byte) bool { return c != '\n' })), []byte("'"))
		}
	}
	return false
}

// skipSpace takes white space and comments, and returns the byte after them.
func (s *dotScanner) skipSpace() (byte, error) {
	for {
		c, line := s.in.SkipSpace(), s.in.Line()
		if c != '#' && c != '/' {
			return c, nil
		}
		if s.in.Take(); c == '#' || s.in.Next() == '/' {
			s.token = s.in.While(s.token[:0], func(c byte) bool { return c != '\n' })
			continue
		}
		if s.in.Take() != '*' {
			return 0, message.At(line, "/", "the DOT is not valid: this starts no comment").Try("put quotes around a name that holds it")
		}
		for c = s.in.Take(); c != '*' || s.in.Next() != '/'; c = s.in.Take() {
			if c == 0 {
				return 0, message.CutShort(line, "a comment is not closed")
			}
		}
		s.in.Take()
	}
}

// scan reads the next token, and returns its kind, or 0 at the end, and its line.
func (s *dotScanner) scan() (kind byte, line int, err error) {
	c, err := s.skipSpace()
	line = s.in.Line()
	if err != nil || c == 0 {
		return 0, line, err
	}
	s.token = append(s.token[:0], s.in.Take())
	switch next := s.in.Next(); {
	case c == '-' && (next == '>' || next == '-'):
		s.token = append(s.token, s.in.Take())
		return dotArrow, line, nil
	case c == '"':
		return dotString, line, s.scanString(line)
	case c == '<':
		return dotID, line, s.scanHTML(line)
	case c == '-' || isDOTLetter(c):
		return s.scanWord(), line, nil
	case strings.IndexByte("{}[]=;,:", c) < 0:
		return 0, line, message.At(line, s.token, "the DOT is not valid: unexpected character").Try("put quotes around a name that holds it")
	}
	return c, line, nil
}

func (s *dotScanner) scanString(line int) error {
	for {
		escaped := false
		s.token = s.in.While(s.token, func(c byte) bool {
			keep := c != '"' || escaped
			escaped = c == '\\' && !escaped
			return keep
		})
		if s.in.Take() == 0 {
			return message.CutShort(line, "a quote is not closed")
		}
		if s.in.SkipSpace() != '+' {
			s.token = append(s.token, '"')
			return nil
		}
		if s.in.Take(); s.in.SkipSpace() != '"' {
			return message.At(s.in.Line(), "+", "the DOT is not valid: expected a string in quotes after this")
		}
		s.in.Take()
	}
}

// scanHTML reads <...> as a quoted string, since gonum's grammar lets it nest only so far.
func (s *dotScanner) scanHTML(line int) error {
	depth := 1
	inner := s.in.While(nil, func(c byte) bool {
		switch c {
		case '<':
			depth++
		case '>':
			depth--
		}
		return depth > 0
	})
	if s.in.Take() == 0 {
		return message.CutShort(line, "a < is not closed")
	}
	s.token = append(s.token[:0], `"`+strings.NewReplacer(`"`, `\"`, `\`, `\\`).Replace(string(inner))+`"`...)
	return nil
}

func (s *dotScanner) scanWord() (kind byte) {
	s.token = s.in.While(s.token, isDOTLetter)
	if next, _, _ := s.in.Peek(2); len(next) == 2 && (next[0] == '-' || next[0] == '+') && text.IsDigit(next[1]) &&
		s.token[0] <= '9' && s.token[len(s.token)-1]|0x20 == 'e' {
		s.token = s.in.While(append(s.token, s.in.Take()), isDOTLetter)
	}
	switch lower := strings.ToLower(string(s.token[:min(len(s.token), len("subgraph")+1)])); lower {
	case "strict", "graph", "digraph", "subgraph":
		s.token = append(s.token[:0], lower...)
		return dotKeyword
	case "node", "edge":
		s.token = append(s.token[:0], lower...)
	default:
		if s.token[0] <= '9' || bytes.IndexByte(s.token, '.') >= 0 {
			s.token = append(s.token[:0], `"`+string(s.token)+`"`...)
		}
	}
	return dotID
}

// startsStatement reports whether a token of this kind can only start a new statement.
func (s *dotScanner) startsStatement(kind byte) bool {
	starts := kind == dotID || kind == dotString || kind == dotKeyword
	return !s.brackets && (starts && strings.IndexByte(`a"]};`, s.last) >= 0 || kind == '{' && strings.IndexByte("]};", s.last) >= 0)
}

// follow keeps track of the nesting.
func (s *dotScanner) follow(kind byte, line int) error {
	top := len(s.chains) - 1
	if top >= 0 && (kind == '}' || s.startsStatement(kind)) {
		s.chained, s.chains[top] = s.chained-s.chains[top], 0
	}
	switch s.last = kind; {
	case kind == '[' || kind == ']':
		s.brackets = kind == '['
	case kind == '{':
		if s.chains = append(s.chains, 0); len(s.chains) > draft.MaxNesting {
			return draft.TooDeep(line)
		}
	case kind == '}' && top >= 0:
		s.chains = s.chains[:top]
	case kind == dotKeyword && top < 0:
		s.directed = string(s.token) == "digraph"
	case kind == dotArrow && !s.directed && s.token[1] == '>':
		return message.At(line, s.token, "the DOT is not valid: an undirected graph has an arrow").Try(`start the file with "digraph", or write --`)
	case kind == dotArrow && top >= 0:
		s.chains[top]++
		s.arrows = append(s.arrows, line)
		if s.chained++; s.chained > draft.MaxChain {
			return message.At(line, "", "a statement has more arrows than the limit of %d", draft.MaxChain).Try("split it")
		}
	}
	return nil
}

// pieces calls parse on each piece of the first graph, which is in s.piece and has the form
// of a whole graph. It returns the number of graphs.
func (s *dotScanner) pieces(parse func() error) (graphs int, err error) {
	s.start, s.line = 1, 1
	for {
		kind, line, err := s.scan()
		switch {
		case err != nil:
			return 0, err
		case kind == 0 && (len(s.chains) > 0 || len(s.piece) > 0 || graphs == 0):
			return 0, message.CutShort(line-1, "it ends before the } that closes the graph")
		case kind == 0:
			return graphs, nil
		case kind == ';' && graphs > 0 && len(s.piece) == 0:
			continue
		}
		if len(s.piece) > dotPieceSize && len(s.chains) == 1 && s.startsStatement(kind) {
			s.piece = append(s.piece, '}')
			if err := s.hand(graphs, parse, line); err != nil {
				return 0, err
			}
			s.piece = append(s.piece, "digraph{"...)
		}
		for ; s.line < line; s.line++ {
			s.piece = append(s.piece, '\n')
		}
		s.piece = append(append(s.piece, s.token...), ' ')
		s.line += bytes.Count(s.token, []byte{'\n'})
		if err := s.follow(kind, line); err != nil {
			return 0, err
		}
		if kind == '}' && len(s.chains) == 0 {
			if err := s.hand(graphs, parse, line); err != nil {
				return 0, err
			}
			graphs++
		}
	}
}

// hand passes on the piece if it is of the first graph, and starts another on the given line.
func (s *dotScanner) hand(graphsBefore int, parse func() error, line int) (err error) {
	if graphsBefore == 0 {
		err = parse()
	}
	s.piece, s.arrows, s.start, s.line = s.piece[:0], s.arrows[:0], line, line
	return err
}
