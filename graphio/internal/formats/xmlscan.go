package formats

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/draft"
	"github.com/rootcut/rootcut/graphio/internal/message"
	"github.com/rootcut/rootcut/graphio/internal/text"
)

// An xmlReader walks the elements of a document. Its callers recurse once for each level,
// which maxNesting bounds.
type xmlReader struct {
	in      *text.Reader
	decoder *xml.Decoder
	depth   int
	line    int // where the latest token starts
	size    int // of the latest token
}

// An element is a start tag. Names are local: files use many namespaces for the same format.
type element struct {
	name  string
	line  int
	attrs []xml.Attr
}

func (e element) attr(name string) (string, bool) {
	for _, a := range e.attrs {
		if a.Name.Local == name && a.Name.Space == "" {
			return a.Value, true
		}
	}
	return "", false
}

func (e element) bytes(name string) []byte {
	value, _ := e.attr(name)
	return []byte(value)
}

// way reads the named attribute as a direction, or returns otherwise if there is none.
func (e element) way(name string, otherwise draft.Direction) (draft.Direction, error) {
	if value, ok := e.attr(name); ok {
		return readDirected(e.line, value)
	}
	return otherwise, nil
}

// ReadByte feeds the decoder, which sets no limit of its own on a token.
func (x *xmlReader) ReadByte() (byte, error) {
	if x.size++; x.size > text.MaxLine {
		return 0, text.TooLong(x.line)
	}
	if c := x.in.Take(); c != 0 {
		return c, nil
	}
	return 0, io.EOF
}

// Read is there for xml.NewDecoder, which prefers ReadByte.
func (x *xmlReader) Read(p []byte) (n int, err error) {
	if len(p) == 0 {
		return 0, nil
	}
	if p[0], err = x.ReadByte(); err != nil {
		return 0, err
	}
	return 1, nil
}

// token returns the next token, or nil at the end of the document.
func (x *xmlReader) token() (xml.Token, error) {
	x.line, _ = x.decoder.InputPos()
	x.size = 0
	token, err := x.decoder.Token()
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		if strings.Contains(syntax.Msg, "unexpected EOF") {
			return nil, message.CutShort(syntax.Line-1, "an XML element is not closed")
		}
		return nil, message.At(syntax.Line, "", "the XML is not well formed: %s", message.Shorten(syntax.Msg))
	}
	switch token.(type) {
	case xml.StartElement:
		if x.depth++; x.depth > draft.MaxNesting {
			return nil, draft.TooDeep(x.line)
		}
	case xml.EndElement:
		x.depth--
	}
	if errors.Is(err, io.EOF) {
		return nil, nil
	}
	return token, err
}

// content reads to the end of the current element. It calls child on each child, and
// skips what that leaves unread. It appends the element's own text to chars, if not nil.
func (x *xmlReader) content(chars *[]byte, child func(element) error) error {
	for depth := x.depth; x.depth >= depth; {
		token, err := x.token()
		switch t := token.(type) {
		case nil:
			return err
		case xml.CharData:
			if chars != nil && x.depth == depth {
				*chars = append(*chars, t...)
			}
		case xml.StartElement:
			if child != nil && x.depth == depth+1 {
				if err := child(element{t.Name.Local, x.line, t.Attr}); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func (x *xmlReader) children(child func(element) error) error { return x.content(nil, child) }

// readXML calls child on each child of the root element, which must have the given name.
func readXML(r *draft.Reading, x *xmlReader, root string, child func(element) error) error {
	x.in, x.decoder = r.In, xml.NewDecoder(x)
	x.decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	roots := 0
	err := x.children(func(e element) error {
		if roots++; e.name != root || roots > 1 {
			return message.At(e.line, e.name, "expected one <%s> element around everything", root)
		}
		return x.children(child)
	})
	if err == nil && roots == 0 {
		return message.Errorf("the file has no <%s> element", root)
	}
	return err
}

// hasXMLRoot returns the signature of the XML format with the given root element.
func hasXMLRoot(root string) func([]byte) bool {
	return func(head []byte) bool {
		for {
			var ok bool
			if head, ok = bytes.CutPrefix(text.Trim(head), []byte("<")); !ok {
				return false
			}
			switch {
			case bytes.HasPrefix(head, []byte("!--")):
				_, head, _ = bytes.Cut(head, []byte("-->"))
			case bytes.HasPrefix(head, []byte("?")), bytes.HasPrefix(head, []byte("!")):
				_, head, _ = bytes.Cut(head, []byte(">"))
			default:
				name := head[:max(bytes.IndexAny(head, " \t\n/>"), 0)]
				return string(name[bytes.IndexByte(name, ':')+1:]) == root
			}
		}
	}
}
