package graphio_test

import (
	"strings"
	"testing"
)

func TestDoubtfulWeights(t *testing.T) {
	third := func(header string, values ...string) (out string) {
		for _, value := range values {
			out += "a,b," + value + "\n"
		}
		return header + out
	}
	named := func(name string, values ...string) string { return third("from,to,"+name+"\n", values...) }
	typed := func(kind string) string {
		return graphML("<key id='k' for='edge' attr.name='value' attr.type='"+kind+"'/>", "<node id='a'/><edge source='a' target='a'><data key='k'>5</data></edge>")
	}
	runCases(t, []readCase{
		{"unknown name", named("road_class", "3"), options{}, `a>b 3 | warning --weight "road_class" or --unweighted`},
		{"settled", named("road_class", "3"), options{Weight: "road_class"}, "a>b 3"},
		{"a duration", named("travel_time", "3.5"), options{}, "a>b 3.5 | warning no other number"},
		{"a measure", named("passengers", "3"), options{}, "a>b 3"},
		{"a code", named("carrier_code", "3"), options{}, "a>b 1"},
		{"a flag", named("hasToll", "0"), options{}, "a>b 1"},
		{"a font", named("font-weight", "700"), options{}, "a>b 1"},
		{"years", third("", "1987", "2000"), options{}, "a>b 1987, a>b 2000 | warning years"},
		{"years as values", named("value", "1987"), options{}, "a>b 1987 | warning years"},
		{"years as capacities", named("capacity", "1987"), options{}, "a>b 1987"},
		{"round capacities", third("", "1800", "2050"), options{}, "a>b 1800, a>b 2050"},
		{"dates", third("", "20240315"), options{}, "a>b 20240315 | warning dates"},
		{"milliseconds", third("", "1289241911123"), options{}, "a>b 1289241911123 | warning Unix times"},
		{"yes or no", third("", "0", "1"), options{}, "a>b 0, a>b 1 | warning a yes or a no"},
		{"all ones", third("", "1", "1"), options{}, "a>b 1, a>b 1"},
		{"postcodes", third("", "02139"), options{}, "a>b 2139 | warning codes"},
		{"row numbers", third("", strings.Fields("1 2 3 4 5 6 7 8")...), options{MinWeight: atLeast("8")}, "a>b 8 | warning numbers of the rows"},
		{"labels", named("Label", "7"), options{}, `a>b 1 | warning --weight "Label"`},
		{"a boolean", typed("boolean"), options{}, "a>a 1"},
		{"no boolean", typed("int"), options{}, "a>a 5"},
		{"a boolean in GEXF", `<gexf><graph defaultedgetype="directed"><attributes class="edge"><attribute id="0" title="toll" type="boolean"/></attributes>` +
			`<nodes><node id="a"/></nodes><edges><edge source="a" target="a"><attvalues><attvalue for="0" value="0"/></attvalues></edge></edges></graph></gexf>`, options{}, "a>a 1"},
		{"drawing", "digraph { a -> b [len=2.5 headport=0 sametail=3 layer=2 color=4 tooltip=9] }", options{}, "a>b 1"},
		{"drawing, asked for", "digraph { a -> b [len=2.5] }", options{Weight: "len"}, "a>b 2.5"},
		{"a width", `{"directed": true, "links": [{"source": "a", "target": "b", "width": 2}]}`, options{}, `a>b 2 | warning "width"`},
		{"units", `graph [ directed 1 node [ id 1 ] edge [ source 1 target 1 speed "10 Gbps" ] ]`, options{}, `1>1 1 | warning "speed"`},
		{"flows", `digraph { a -> b [label="2 / 5"] }`, options{}, "a>b 5 | warning flow and its capacity"},
		{"no flows", `digraph { a -> b [label="1/0"] }`, options{}, `a>b 1 | warning "1/0"`},
		{"names as labels", `digraph { a -> b [label=e1] }`, options{}, "a>b 1"},
		{"a label yields", `digraph { a -> b [label=2 cost=3] }`, options{}, `a>b 3 | warning could be from "label"`},
	})
}

func TestMissingWeights(t *testing.T) {
	inf := options{MissingWeight: atLeast("inf")}
	const some = "a b {'capacity': 4}\nb c {}\n"
	runCases(t, []readCase{
		{"by default", some, options{Directed: true}, "a>b 4, b>c 1 | warning --missing-weight"},
		{"absent", some, options{Directed: true, MissingWeight: atLeast("inf")}, "a>b 4, b>c inf | note 1 weight"},
		{"null", `{"directed": true, "links": [{"source": "a", "target": "b", "weight": null}]}`, inf, "a>b inf"},
		{"cells", "from,to,weight\na,b,\nb,c,NA\nc,a,2\n", inf, "a>b inf, b>c inf, c>a 2 | note 2 weights"},
		{"cells by default", "from,to,weight\na,b,NA\n", options{}, "error | :2: | --missing-weight"},
		{"still no number", "from,to,weight\na,b,#REF!\n", inf, "error | :2: | not a number"},
		{"short rows", "1 2 5\n2 3\n3 1 4\n", inf, "1>2 5, 2>3 inf, 3>1 4"},
		{"mostly short rows", "1 2\n2 3 5\n3 1\n", inf, "1>2 inf, 2>3 5, 3>1 inf"},
		{"no column", "1 2\n", inf, "1>2 inf"},
		{"DIMACS", "p sp 2 2\na 1 2 3\na 2 1\n", inf, "1>2 3, 2>1 inf"},
		{"pattern", "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n2 1\n", inf, "2>1 inf"},
		{"METIS", "2 1\n2\n1\n", inf, "1>2 inf, 2>1 inf"},
		{"the file's default", "digraph { edge [weight=2] a -> b }", inf, "a>b 2"},
		{"filtered", "from,to,weight\na,b,\nb,c,3\n", options{MissingWeight: atLeast("0"), MinWeight: atLeast("1")}, "b>c 3"},
		{"unweighted", "1 2\n", options{MissingWeight: atLeast("5"), Unweighted: true}, "1>2 1"},
		{"negative", "1 2\n", options{MissingWeight: atLeast("-1")}, "error | --missing-weight"},
		{"NaN as a default", graphML("<key id='weight' for='edge'><default>NaN</default></key>",
			"<node id='a'/><edge source='a' target='a'><data key='weight'>7</data></edge><edge source='a' target='a'/>"), inf, "a>a 7, a>a inf"},
	})
}

func TestHowWeightsAreWritten(t *testing.T) {
	var cases []readCase
	for written, want := range map[string]string{
		"0x1.8p+1": "a>b 3", "0X1.999999999999AP-4": "a>b 0.1", "0x0p+0": "a>b 0", "-0x0p+0": "a>b 0", "-0x1p0": "error | negative",
		"0x1f": "error | not a number", "0x1_0p0": "error | not a number", "0x1p+2000": "error | outside", "0x1p-2000": "error | outside",
		"1e400": "a>b 1e400", "10.00e399": "a>b 1e400", "1e-400": "a>b 1e-400", "1.0001e400": "error | outside", "1e401": "error | outside", "9e-401": "error | outside",
	} {
		cases = append(cases, readCase{written, "from,to,weight\na,b," + written + "\n", options{}, want})
	}
	runCases(t, cases)
}
