namespace Base64Gen.Generators.Tests.Ids;

/// <summary>What the generator makes of <c>NonZero</c>, <c>Fallback</c>, <c>BigEndian</c> and a constructor that may throw.</summary>
public class IdOptionTests
{
    private const string Id = "[Alphabet(Preset.Base16), EncodedId] partial ";
    private const string Chars = "System.ReadOnlySpan<char> text";

    [Theory]
    [InlineData("record struct C(int Value);")]
    [InlineData("record struct C(int Value) { public string Note { get; init; } = null; static int Other { get; } = 1 / new int[1].Length; }")]
    [InlineData("struct C(int value) { int Value => value; }")]
    [InlineData("struct C(int value) { int Value { get; } = value; }")]
    [InlineData("struct C { C(int value) => Value = value; int Value { get; } }")]
    [InlineData("struct C { readonly int _value; C(int value) : this() { this._value = value; } int Value { get { return _value; } } }")]
    public void An_id_that_only_stores_its_value_calls_the_library_as_it_always_did(string rest)
    {
        string source = new UserProject(Id + rest).Generate().Source;

        Assert.Contains("new C(global::Base64Gen.CompilerServices.IdText<GeneratedAlphabet, int>.Parse(text))", source);
        Assert.DoesNotContain("IIdRules", source);
    }

    [Theory]
    [InlineData("record struct C(int Value) { public int Value { get; } = Rule.Check(Value); }")]
    [InlineData("record struct C(int Value) { public readonly int Checked = Rule.Check(Value); }")]
    [InlineData("record struct C(int Value) { public Rule Checked { get; } = Value; }")]
    [InlineData("struct C { C(int value) { Rule.Check(value); Value = value; } int Value { get; } }")]
    [InlineData("struct C { C(int value) { if (value == 0) throw new System.ArgumentException(); Value = value; } int Value { get; } }")]
    [InlineData("struct C { C(int value) => Value = Rule.Check(value); int Value { get; } }")]
    [InlineData("struct C { C(int value) : this(value, 0) { } C(int a, int b) => Value = Rule.Check(a); int Value { get; } }")]
    [InlineData("struct C { C(int value) => Value = value; int _v; int Value { get => _v; init => _v = Rule.Check(value); } }")]
    [InlineData("struct C { C(int value) { Value = value; } int Value { get; } public int Other { get; } = Rule.Check(0); }", false)]
    public void Wherever_a_constructor_throws_the_text_is_refused(string rest, bool acceptsOne = true)
    {
        const string Rule = """
            class Rule
            {
                public static int Check(int value) => value != 0 ? value : throw new System.ArgumentException();
                public static implicit operator Rule(int value) => Check(value) > 0 ? null : new Rule();
            }
            """;
        var project = new UserProject(Id + rest, Rule);

        Assert.Equal($"False InvalidValue {acceptsOne}", project.Evaluate("$\"{C.TryParse(\"0\", out _)} {C.Validate(\"0\").Kind} {C.TryParse(\"1\", out _)}\""));
    }

    [Theory]
    [InlineData("Old", "C")]
    [InlineData("@class", "C")]
    [InlineData("TryFallback", "C")]
    [InlineData("Old", "C<T>")]
    public void Options_compile_in_CSharp_7_3(string method, string type)
    {
        string source = $$"""
            [Alphabet(Preset.Base16), EncodedId(NonZero = true, BigEndian = false, Fallback = nameof({{method}}))]
            partial struct {{type}}
            {
                C(System.Guid value) { Value = value; }
                System.Guid Value { get; }
                [System.Obsolete] static bool {{method}}({{Chars}}, out System.Guid value) => System.Guid.TryParse(text, out value);
            }
            """;
        var project = new UserProject(source) { Language = LanguageVersion.CSharp7_3 };

        Assert.Equal(
            "33221100554477668899AABBCCDDEEFF",
            project.Evaluate($"{type.Replace("T", "string")}.Parse(\"00112233-4455-6677-8899-aabbccddeeff\").ToString()"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("static bool Old => true;")]
    [InlineData($"bool Old({Chars}, out int value) => throw null;")]
    [InlineData($"static int Old({Chars}, out int value) => throw null;")]
    [InlineData($"static bool Old({Chars}, out long value) => throw null;")]
    [InlineData($"static bool Old({Chars}, ref int value) => throw null;")]
    [InlineData($"static bool Old<T>({Chars}, out int value) => throw null;")]
    [InlineData("static bool Old(string text, out int value) => throw null;")]
    [InlineData($"[System.Obsolete(\"No\", true)] static bool Old({Chars}, out int value) => throw null;")]
    public Task A_fallback_names_a_method_that_fits(string member) => AlphabetTest.Refuses(
        $"[Alphabet(Preset.Base16), EncodedId([|Fallback = \"Old\"|])] partial record struct C(int Value) {{ {member} }}",
        "B64G015",
        "Fallback names \"Old\", but the type has no method of that name that can be called as static bool M(ReadOnlySpan<char> text, out int value)");

    [Theory]
    [InlineData("")]
    [InlineData("ScrambleKey Key => null;")]
    [InlineData("static byte[] Key => null;")]
    [InlineData("static ScrambleKey Key() => null;")]
    [InlineData("static ScrambleKey Key { set { } }")]
    [InlineData("[System.Obsolete(\"No\", true)] static ScrambleKey Key => null;")]
    public Task Scramble_names_a_key_that_can_be_read(string member) => AlphabetTest.Refuses(
        $"[Alphabet(Preset.Base16), EncodedId([|Scramble = \"Key\"|])] partial record struct C(int Value) {{ {member} }}",
        "B64G015",
        "Scramble names \"Key\", but the type has no static field or property of that name from which a ScrambleKey can be read");

    [Theory]
    [InlineData("Key", "C")]
    [InlineData("@class", "C")]
    [InlineData("ScrambleKey", "C<T>")]
    public void A_key_compiles_in_CSharp_7_3(string name, string type)
    {
        string source = $$"""
            [Alphabet(Preset.Base16), EncodedId(Scramble = "{{name.TrimStart('@')}}")]
            partial struct {{type}}
            {
                public C(int value) { Value = value; }
                int Value { get; }
                [System.Obsolete] static readonly ScrambleKey {{name}} = new ScrambleKey(new byte[16], "");
            }
            """;
        var project = new UserProject(source) { Language = LanguageVersion.CSharp7_3 };

        Assert.Equal("8304649C", project.Evaluate($"new {type.Replace("T", "string")}(1).ToString()"));
    }

    [Theory]
    [InlineData("\"0123456789\"", "001")]
    [InlineData("Preset.Z85", "f1")]
    public void An_integer_is_low_first_whatever_the_packing(string alphabet, string text)
    {
        var project = new UserProject($"[Alphabet({alphabet}, LowFirst = true), EncodedId] partial record struct C(int Value);");

        Assert.Equal(text, project.Evaluate("new C(100).ToString()"));
    }

    [Fact]
    public Task Only_a_Guid_has_an_order_of_bytes() => AlphabetTest.Refuses(
        "[Alphabet(Preset.Base16), EncodedId([|BigEndian = false|])] partial record struct C(int Value);",
        "B64G007",
        "BigEndian cannot apply: only a Guid has an order of bytes");

    [Theory]
    [InlineData("user")]
    [InlineData("User_")]
    [InlineData("user-")]
    [InlineData("user__")]
    [InlineData("_user_")]
    [InlineData("s3_")]
    [InlineData("_")]
    public void A_prefix_that_no_TypeID_has_is_a_warning_that_a_pragma_silences(string prefix)
    {
        Generation generation = Declaring("TypeId", prefix, "System.Guid").Generate();
        Diagnostic warning = Assert.Single(generation.Result.Diagnostics);

        Assert.Equal(("B64G016", DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
        Assert.Equal($"Prefix = \"{prefix}\"", warning.Location.SourceTree.GetText().ToString(warning.Location.SourceSpan));
        Assert.Single(generation.Result.GeneratedSources);

        var silenced = new UserProject("#pragma warning disable B64G016\n" + generation.Project.Files[0]);
        Assert.DoesNotContain(silenced.Generate().Result.Diagnostics, each => !each.IsSuppressed);
    }

    [Theory]
    [InlineData("TypeId", "", "System.Guid")]
    [InlineData("TypeId", "u_", "System.Guid")]
    [InlineData("TypeId", "api__key_", "System.Guid")]
    [InlineData("TypeId", "User", "long")]
    [InlineData("Ulid", "User", "System.Guid")]
    public void Other_prefixes_draw_no_warning(string preset, string prefix, string value) =>
        Assert.Empty(Declaring(preset, prefix, value).Generate().Result.Diagnostics);

    private static UserProject Declaring(string preset, string prefix, string value) =>
        new($"[Alphabet(Preset.{preset}), EncodedId(Prefix = \"{prefix}\")] partial record struct C({value} Value);");
}
