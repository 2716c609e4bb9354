using System.Globalization;

namespace Base64Gen.Generators.Tests;

/// <summary>What surrounds a declaration. Trimming, Native AOT and other runtimes need the package: see tests/programs/consumers.</summary>
public class ProjectSettingsTests
{
    private const string PublicCodecs = """
        /// <summary>Bits.</summary>
        [Alphabet(Preset.Base32Crockford, LineLength = 8)] public static partial class Id { }
        /// <summary>Number.</summary>
        [Alphabet(Preset.Base58)] public static partial class Key<T> { }
        /// <summary>Blocks.</summary>
        [Alphabet(Preset.Base45)] public static partial class Qr { }
        """;

    private const string UseOfCodecs = "Id.EncodeText(\"foobar\") + ' ' + Key<int>.EncodeText(\"a\") + ' ' + Qr.EncodeText(\"AB\")";
    private const string Texts = "CSQPYRK1\r\nE8 2g BB8";

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3)]
    [InlineData(LanguageVersion.CSharp8)]
    [InlineData(LanguageVersion.CSharp10)]
    [InlineData(LanguageVersion.CSharp11)]
    [InlineData(LanguageVersion.Preview)]
    public void Public_codecs_compile_without_a_warning_from_CSharp_7_3_on(LanguageVersion language)
    {
        var project = new UserProject(PublicCodecs, "[Alphabet(Preset.Base16)] partial struct Hex { }") { Language = language };

        Assert.Equal(Texts + "66", project.Evaluate(UseOfCodecs + " + Hex.EncodeText(\"f\")"));
    }

    [Theory]
    [InlineData("static partial")]
    [InlineData("sealed partial")]
    public void A_CLS_compliant_assembly_gets_no_warning(string modifiers) =>
        Assert.Equal(Texts, new UserProject(PublicCodecs.Replace("static partial", modifiers), "[assembly: System.CLSCompliant(true)]").Evaluate(UseOfCodecs));

    [Fact]
    public void An_application_may_reach_a_codec_through_a_library()
    {
        Generation library = new UserProject(PublicCodecs) { Name = "Library" }.Generate();

        Assert.Equal(Texts, new UserProject { Libraries = [library] }.Evaluate(UseOfCodecs));
    }

    [Fact]
    public void Friend_assemblies_may_each_declare_codecs()
    {
        const string Private = "namespace N { partial class P { [Alphabet(Preset.Base64)] private partial class C<T> { } } }";
        const string Friend = "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"App\")]";
        Generation library = new UserProject(Friend, Private, "[Alphabet(Preset.Base32)] partial class Theirs<T> { }") { Name = "Library" }.Generate();
        var app = new UserProject(Private.Replace("Base64", "Base16"), "namespace N { partial class P { internal static string F => C<int>.EncodeText(\"f\"); } }") { Libraries = [library] };

        Assert.Equal("66MY======", app.Evaluate("\n#pragma warning disable CS0436\nN.P.F + Theirs<int>.EncodeText(\"f\")"));
    }

    [Theory]
    [InlineData("\"\\<&{*/}", "\\u000A")]
    [InlineData("*/</c>&\\", "\0\r\n\u001A\u007F")]
    [InlineData("]>-{0}\"\\", "\n#error\n")]
    public void The_users_characters_stay_text(string characters, string separator)
    {
        string symbols = string.Concat((characters + "12345678").Distinct().Take(8));
        separator = string.Concat(separator.Where(character => !symbols.Contains(character)));
        var project = UserProject.Declaring($"{Literal(symbols)}, LineLength = 8, LineSeparator = {Literal(separator)}, Ignore = {Literal(separator)}");

        // In octal these three bytes are 01234567.
        Assert.Equal(symbols + separator + symbols, project.Evaluate("C.EncodeToString(new byte[] { 0x05, 0x39, 0x77, 0x05, 0x39, 0x77 })"));
        Assert.DoesNotContain(project.Generate().Source, character => char.IsControl(character) && character != '\n');
    }

    [Fact]
    public void Every_printable_character_may_be_a_symbol()
    {
        string symbols = string.Concat(Enumerable.Range(' ', 95).Select(character => (char)character));

        Assert.Equal("! ~~", UserProject.Declaring(Literal(symbols)).Evaluate("C.EncodeUInt64(95) + C.EncodeUInt64((95 * 95) - 1)"));
    }

    [Theory]
    [InlineData("\u2212", "sv-SE")]
    [InlineData("-", "tr-TR")]
    public void The_compilers_culture_changes_nothing(string minus, string name)
    {
        static string Output(CultureInfo culture)
        {
            CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = culture;
            GeneratorRunResult result = new UserProject(PublicCodecs, "[Alphabet(\"iI\", IgnoreCase = true, LineLength = -8)] partial class Bad { }").Generate().Result;
            return string.Concat(result.GeneratedSources.Select(source => source.HintName + source.SourceText).Concat(result.Diagnostics.Select(each => each.GetMessage(culture))));
        }

        // The sign is set here too, for machines whose culture data is older or absent.
        var culture = new CultureInfo(name) { NumberFormat = { NegativeSign = minus } };
        string expected = null, actual = null;
        ExecutionContext.Run(ExecutionContext.Capture(), _ => (expected, actual) = (Output(CultureInfo.InvariantCulture), Output(culture)), null);

        Assert.Contains("but it is -8", expected);
        Assert.Equal(expected, actual);
    }

    [Fact]
    public void Windows_line_endings_change_nothing()
    {
        static IEnumerable<string> Sources(string text) => new UserProject(text).Generate().Result.GeneratedSources.Select(source => source.SourceText.ToString());
        string windows = PublicCodecs.ReplaceLineEndings("\r\n");

        Assert.Equal(Sources(PublicCodecs.ReplaceLineEndings("\n")), Sources(windows));
        Assert.Equal(Texts, new UserProject(windows).Evaluate(UseOfCodecs));
    }

    [Fact]
    public void The_generator_needs_only_what_Roslyn_4_3_has()
    {
        string[] provided = ["netstandard 2.0", "System.Memory 4.0", "System.Collections.Immutable 6.0", "Microsoft.CodeAnalysis 4.3", "Microsoft.CodeAnalysis.CSharp 4.3"];

        Assert.All(typeof(AlphabetGenerator).Assembly.GetReferencedAssemblies(), needed => Assert.Contains($"{needed.Name} {needed.Version.ToString(2)}", provided));
    }

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);
}
