package graphio_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/rootcut/rootcut/graphio"
)

const (
	sharedStrings = `<si><t>from</t></si><si><r><t>t</t></r><r><t>o</t></r><rPh><t>tu</t></rPh></si><si><t>a, "b"_x0021_</t></si>`
	cellStyles    = `<numFmts><numFmt numFmtId="164" formatCode="0.0 &quot;days&quot;"/><numFmt numFmtId="165" formatCode="00000"/></numFmts>` +
		`<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="14"/></cellXfs>`
)

// workbookOf returns an .xlsx file. Each sheet is a name, which may go on with attributes, and its rows.
func workbookOf(t testing.TB, shared, styles string, sheets ...string) string {
	var list, relations string
	parts := []string{"xl/sharedStrings.xml", "<sst>" + shared + "</sst>", "xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>"}
	for i := 0; i < len(sheets); i += 2 {
		list += fmt.Sprintf("<sheet name='%s' r:id='r%d'/>", sheets[i], i)
		relations += fmt.Sprintf("<Relationship Id='r%d' Type='x/worksheet' Target='worksheets/%[1]d.xml'/>", i)
		parts = append(parts, fmt.Sprintf("xl/worksheets/%d.xml", i), "<worksheet><sheetData>"+sheets[i+1]+"</sheetData></worksheet>")
	}
	return archive(t, append(parts, "xl/workbook.xml", "<workbook><sheets>"+list+"</sheets></workbook>",
		"xl/_rels/workbook.xml.rels", "<Relationships>"+relations+"</Relationships>")...)
}

// sheetRow returns a row of cells: XML as it is, numbers, and inline strings.
func sheetRow(cells ...string) string {
	out := "<row>"
	for _, cell := range cells {
		if _, err := strconv.ParseFloat(cell, 64); err == nil {
			cell = "<c><v>" + cell + "</v></c>"
		} else if !strings.HasPrefix(cell, "<") {
			cell = "<c t='inlineStr'><is><t>" + cell + "</t></is></c>"
		}
		out += cell
	}
	return out + "</row>"
}

func TestWorkbooks(t *testing.T) {
	book := func(sheets ...string) string { return workbookOf(t, sharedStrings, cellStyles, sheets...) }
	header := sheetRow("<c t='s'><v>0</v></c>", "<c t='s'><v>1</v></c>", "weight", "remark")
	weighs := func(cell string) string { return book("Arcs", header+sheetRow("a", "b", cell)) }
	several := book("Empty", "<row><c s='1'/></row>", "Old' state='hidden", sheetRow("x", "y"), "One", sheetRow("a", "b"), "Two", sheetRow("c", "d"))
	mixed := book("Arcs", header+sheetRow("a", "b", "2,5")+sheetRow("b", "c", "1.234"))
	runCases(t, []readCase{
		{"title and gaps", book("Arcs", sheetRow("Pipes, 2024")+"<row r='4'/>"+header+sheetRow("<c t='s'><v>2</v></c>", "#c", "3")), options{}, `a, "b"!>#c 3 | note line 5`},
		{"away from the corner", book("Arcs", "<row r='3'><c r='C3'><v>1</v></c><c r='D3'><v>2</v></c></row>"), options{}, "1>2 1"},
		{"as shown", weighs("0.10000000000000001"), options{}, "a>b 0.1"},
		{"a sum as shown", weighs("0.30000000000000004"), options{}, "a>b 0.3"},
		{"exponent", weighs("1.2E+3"), options{}, "a>b 1200"},
		{"three decimals", weighs("1.234"), options{}, "a>b 1.234"},
		{"every digit", weighs("9007199254740993"), options{}, "a>b 9007199254740993"},
		{"a unit in the format", weighs("<c s='1'><v>2</v></c>"), options{}, "a>b 2"},
		{"padded names", book("Arcs", sheetRow("<c s='2'><v>2139</v></c>", "<c><v>7.0</v></c>")), options{}, "02139>7 1"},
		{"formula", weighs("<c><f>1+1</f><v>2</v></c>"), options{}, "a>b 2"},
		{"formula not computed", weighs("<c><f>1+1</f><v/></c>"), options{}, `error | :2: | "=1+1"`},
		{"formula as a name", book("Arcs", sheetRow("a", "<c><f>A1</f></c>")), options{}, "a>=A1 1 | warning not been computed"},
		{"formula left to compute", book("Arcs' r:id='r0'/></sheets><calcPr fullCalcOnLoad='1'/><sheets><other name='",
			header+sheetRow("a", "b", "<c><f>1+1</f><v>0</v></c>")), options{}, "a>b 0 | warning not been computed"},
		{"a date", weighs("<c s='3'><v>45366</v></c>"), options{}, `error | :2: | "2024-03-15"`},
		{"a boolean", weighs("<c t='b'><v>1</v></c>"), options{}, `error | :2: | "TRUE"`},
		{"an error", weighs("<c t='e'><v>#DIV/0!</v></c>"), options{}, `error | :2: | "#DIV/0!"`},
		{"empty", weighs("<c/>"), options{}, "error | :2: | --missing-weight"},
		{"no such string", weighs("<c t='s'><v>3</v></c>"), options{}, "error | shared string"},
		{"text with a comma", weighs("2,5"), options{}, "a>b 2.5"},
		{"text and numbers", mixed, options{}, "error | --decimal comma"},
		{"text and numbers, settled", mixed, options{Decimal: "comma"}, "a>b 2.5, b>c 1.234"},
		{"a matrix", book("Arcs", sheetRow("<c/>", "a", "b")+sheetRow("a", "<c/>", "4")+sheetRow("b", "5")), options{}, "a>b 4, b>a 5"},
		{"several sheets", several, options{}, "a>b 1 | warning --sheet"},
		{"by name", several, options{Sheet: "two"}, "c>d 1"},
		{"by position", several, options{Sheet: "2"}, "x>y 1"},
		{"no such sheet", several, options{Sheet: "5"}, `error | "One", "Two" | --sheet`},
		{"no workbook", "a,b\n", options{Sheet: "1"}, "error | --sheet"},
		{"out of order", book("Arcs", "<row r='2'/><row r='1'/>"), options{}, "error | out of order"},
		{"out of bounds", book("Arcs", "<row><c r='ZZZZ1'><v>1</v></c></row>"), options{}, "error | out of bounds"},
		{"damaged", book("Arcs", header+"<row>"), options{}, "error | xl/worksheets/0.xml"},
	})
	g, _ := mustRead(t, "a,b\n", "", options{})
	weighted, report, err := graphio.ReadVertexWeights(pipe(book("Towns", sheetRow("b", "3")+sheetRow("a", "2.5"))), "-", g, options{Sheet: "of the graph"})
	checkOutcome(t, "2.5 3", func() string { return vertexWeights(weighted) }, report, err)
}
