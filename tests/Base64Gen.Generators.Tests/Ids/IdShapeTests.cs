namespace Base64Gen.Generators.Tests.Ids;

/// <summary>Each row is compiled without a warning and run. # stands for an id's attributes, and % for a code's.</summary>
public class IdShapeTests
{
    private const string Operators = "public static bool operator <(C a, C b) => true; public static bool operator >(C a, C b) => true;";

    private const string Converts = """
        static class Use
        {
            public static string Of<T>(T id)
            {
                System.ComponentModel.TypeConverter converter = System.ComponentModel.TypeDescriptor.GetConverter(typeof(T));
                string json = System.Text.Json.JsonSerializer.Serialize(id);
                bool isSame = id.Equals(System.Text.Json.JsonSerializer.Deserialize<T>(json))
                    && id.Equals(converter.ConvertFromString(converter.ConvertToString(id)));
                return $"{id} {json} {isSame}";
            }
        }
        """;

    [Theory]
    [InlineData("# readonly partial record struct C(int Value);", "C")]
    [InlineData("# partial record struct C(long Value);", "C")]
    [InlineData("# partial record struct C(uint Value, string Note = null);", "C")]
    [InlineData("# partial struct C(ulong value) { ulong Value { get; set; } = value; }", "C")]
    [InlineData("# readonly partial struct C { private C(in int value) { Value = value; } public int Value { get; } }", "C")]
    [InlineData("[Alphabet(Preset.Base16)] partial record struct C; [EncodedId(Prefix=\"c_\")] partial record struct C(int Value);", "C")]
    [InlineData("namespace A.B; partial interface P { # partial record struct C(int Value); }", "A.B.P.C")]
    [InlineData("# partial record struct C<T>(int Value) where T : class;", "C<string>")]
    [InlineData("partial class P<T> { # internal partial struct C<U>(int value) { int Value => value; } }", "P<int>.C<string>")]
    [InlineData("# partial record struct @class(int Value);", "@class")]
    [InlineData("# partial record struct @text<@value, @result, @other>(int Value);", "@text<int, int, int>")]
    [InlineData("# partial record struct Pattern(int Value);", "Pattern")]
    [InlineData("namespace N.System { } namespace N.Base64Gen { } namespace N { # partial record struct Guid(int Value); }", "N.Guid")]
    [InlineData("class @var { } class IdText { } class IComparable { } # partial struct C(int text) { int Value => text; }", "C")]
    [InlineData("# partial record struct C(int Value) : System.IParsable<C>, System.IComparable<C>;", "C")]
    [InlineData("#nullable enable\n# partial record struct C(int Value) { public bool IsValid => true; const int New = 0; }", "C")]
    [InlineData("# partial record struct C([property: System.Obsolete] int Value);", "C")]
    [InlineData("# partial struct C(int value) { int Value { [System.Obsolete(\"Old\", DiagnosticId = \"MY-1\")] get => value; } }", "C")]
    [InlineData("# [method: System.Obsolete(\"Old\")] partial record struct C(int Value);", "C")]
    [InlineData("# [method: System.Diagnostics.CodeAnalysis.Experimental(\"NEW1\")] partial record struct C(int Value);", "C")]
    [InlineData("# [method: System.Diagnostics.CodeAnalysis.SetsRequiredMembers] partial record struct C(int Value) { public required int N { get; init; } }", "C")]
    [InlineData("# partial record struct C(int Value) { C(int v, int a = 0) : this(0) { } C(int v, bool b = false) : this(0) { } }", "C")]
    [InlineData("# partial struct C(int value) { int Value => value; public override bool Equals(dynamic o) => true; }", "C")]
    public void Any_struct_with_a_value_is_an_id(string source, string id) =>
        Assert.Equal("c_FF \"c_FF\" True", Project(source, Converts).Evaluate($"Use.Of({id}.Parse(\"C_ff\"))"));

    [Theory]
    [InlineData("% static partial class C { }", "C")]
    [InlineData("% sealed partial record C(int X);", "C")]
    [InlineData("partial struct P<T> { % internal partial class C<U> { } }", "P<int>.C<string>")]
    [InlineData("[Alphabet(Preset.Base64)] partial class B { public const int Length = 0; } % partial class C : B { }", "C")]
    [InlineData("namespace N { % partial class System { } }", "N.System")]
    [InlineData("% partial class Length { }", "Length")]
    public void Any_class_is_a_code(string source, string code) =>
        Assert.Equal("AB-CD True", Project(source).Evaluate($"{code}.Normalize(\"abcd\") + ' ' + {code}.IsValid({code}.New())"));

    [Theory]
    [InlineData("public override string ToString() => \"mine\";", "new C(1).ToString()", "mine")]
    [InlineData("public override string ToString() => \"mine\";", "System.Text.Json.JsonSerializer.Serialize(new C(1))", "\"c_1\"")]
    [InlineData("public const string Pattern = \"mine\";", "C.Pattern", "mine")]
    [InlineData("public static int MaxLength => 7;", "C.MaxLength", 7)]
    [InlineData("public static C Parse(string s) => new C(7);", "C.Parse(\"\").Value", 7)]
    [InlineData("public static C Parse(int s) => new C(s);", "C.Parse(\"c_8\").Value + C.Parse(1).Value", 9)]
    [InlineData("public int CompareTo(C c) => -Value.CompareTo(c.Value);", "new C(1) > new C(2)", true)]
    [InlineData("public bool Equals(C c) => true; public override int GetHashCode() => 0;", "new C(1) == new C(2)", true)]
    [InlineData("public override bool Equals(object o) => o is int;", "new C(1).Equals(5)", true)]
    [InlineData(Operators, "new C() < new C()", true)]
    [InlineData("internal int CompareTo(C c) => 7;", "((System.IComparable<C>)new C(1)).CompareTo(new C(2))", 7)]
    [InlineData("bool Equals(C c) => true;", "((System.IEquatable<C>)new C(1)).Equals(new C(2))", true)]
    [InlineData("public static C? Parse(string s) => null;", "C.Parse(\"c_1\")", null)]
    [InlineData("object Base64Gen.CompilerServices.IEncodedId.Parse(string s) => 7;", "((Base64Gen.CompilerServices.IEncodedId)new C()).Parse(\"\")", 7)]
    [InlineData("int System.IComparable.CompareTo(object o) => 7;", "((System.IComparable)new C(1)).CompareTo(null)", 7)]
    [InlineData("int System.IComparable<C>.CompareTo(C c) => 7;", "new C(1) < new C(2)", true)]
    [InlineData("public string ToString(string f, System.IFormatProvider p) => f;",
        "(new C() as System.IFormattable).ToString(\"x\", null)", "x")]
    public void A_member_of_the_users_takes_the_place_of_the_generated_one(string member, string expression, object expected)
    {
        string source = $"# partial struct C(int value) {{ public int Value => value; {member} }}";

        Assert.Equal(expected, Project(source).Evaluate(expression));
    }

    [Theory]
    [InlineData("public static C? Parse(string s) => null;")]
    [InlineData("public C Parse(System.ReadOnlySpan<char> s) => this; public static int Parse(System.ReadOnlySpan<byte> s) => 0;")]
    [InlineData("static C Parse(string s, System.IFormatProvider p) => default; string ToString(string f, System.IFormatProvider p) => f;")]
    [InlineData("public static bool Equals(C c) => false; public int TryFormat(System.Span<char> room, out int n) => n = 0;")]
    public void A_method_that_cannot_take_the_generated_ones_calls_is_passed_over(string members)
    {
        string source = $"# partial struct C(int value) {{ public int Value => value; {members} }}";

        Assert.Equal("c_FF \"c_FF\" True", Project(source, Converts).Evaluate("Use.Of(new C(255))"));
    }

    [Fact]
    public void A_converter_of_the_users_takes_the_place_of_the_generated_one()
    {
        const string Source = """
            # [System.ComponentModel.TypeConverter(typeof(System.ComponentModel.Int32Converter))]
            [Mine]
            partial record struct C(int Value);

            class MineAttribute : System.Text.Json.Serialization.JsonConverterAttribute { }
            """;
        Generation generation = Project(Source).Generate();

        generation.Emit();
        Assert.DoesNotContain("Converter", generation.Source);
    }

    [Fact]
    public void A_constructor_is_not_called_for_bad_text()
    {
        const string Source = "# partial struct C(int value) { int Value { get; } = 1 / value; }";

        Assert.Equal(false, Project(Source).Evaluate("C.TryParse(\"bad\", out C _)"));
    }

    /// <summary>A name that the parser does not look for could not give way.</summary>
    [Theory]
    [InlineData("# partial struct C(System.Guid value) { System.Guid Value => value; }")]
    [InlineData("% partial class C { }")]
    public void Every_generated_member_can_be_written_by_the_user(string source)
    {
        string generated = Project(source).Generate().Source;
        IEnumerable<string> members = CSharpSyntaxTree.ParseText(generated).GetRoot().DescendantNodes()
            .OfType<Microsoft.CodeAnalysis.CSharp.Syntax.TypeDeclarationSyntax>().First().Members
            .Where(member => !member.IsKind(SyntaxKind.StructDeclaration) && !member.ToString().Contains(".IEncodedId"))
            .Where(member => !member.ToString().Contains(".IIdInfoSource"))
            .Select(member => member.ToString());
        string usersOwn = "#nullable enable\n" + source[..^1] + string.Join("\n", members) + "}";

        Generation generation = Project(usersOwn).Generate();
        generation.Emit();
        Assert.DoesNotContain("public static", generation.Source);
    }

    private static UserProject Project(string source, params string[] others) => new(
    [
        source
            .Replace("# ", "[Alphabet(Preset.Base16), EncodedId(Prefix = \"c_\")] ")
            .Replace("% ", "[Alphabet(Preset.Base16), RandomCode(4, GroupLength = 2)] "),
        .. others,
    ]);
}
