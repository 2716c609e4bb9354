namespace Base64Gen.Generators.Tests;

public class TypoTests
{
    private const string Base62 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

    [Theory]
    [InlineData("Base64Url", "write Preset.Base64Url, without quotes")]
    [InlineData("base32", "write Preset.Base32, without quotes")]
    [InlineData("url-token", "write Preset.UrlToken, without quotes")]
    [InlineData("UrlToken", "write Packing = Packing.Bits")]
    [InlineData(Base62 + "+/=", "Preset.Base64 with '=' at index 64, so they give other texts; padding is not a symbol")]
    [InlineData(Base62 + "-_ ", "Preset.Base64Url with ' ' at index 64")]
    [InlineData("ABCDEFGHIJKLMNOPRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", "Preset.Base64 without 'Q' at index 16")]
    [InlineData("=ABCDEFGHIJKLMNOPQRSTUVWXYZ234567", "Preset.Base32 with '=' at index 0")]
    [InlineData("abcdefghijklmnopqrstuvwxyz23456", "Preset.Base32 in lower case without '7' at index 31")]
    [InlineData("123456789abcdef", "Preset.Base16Lower without '0' at index 0")]
    [InlineData("123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz", "Preset.Base58 with 'l' at index 44")]
    [InlineData("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ$%*+-./:", "Preset.Base45 without ' ' at index 36")]
    [InlineData("./" + Base62 + "=", "bcrypt with '=' at index 64")]
    public void A_likely_typo_is_a_warning_that_names_the_intent(string symbols, string expected)
    {
        GeneratorRunResult result = UserProject.Declaring($"\"{symbols}\"").Generate().Result;

        Diagnostic warning = Assert.Single(result.Diagnostics);
        Assert.Equal(("B64G012", DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
        Assert.Contains(expected, warning.GetMessage(null));
        Assert.Equal($"\"{symbols}\"", warning.Location.SourceTree.GetText().ToString(warning.Location.SourceSpan));
    }

    [Theory]
    [InlineData("\"Base64Url\"")]
    [InlineData("\"UrlToken\"")]
    [InlineData("\"" + Base62 + "+/=\"")]
    [InlineData("\"" + Base62 + "+\", BlockBytes = 4")]
    public void The_packing_that_the_warning_gives_silences_it_and_changes_no_code(string arguments)
    {
        Generation warned = UserProject.Declaring(arguments).Generate();
        string packing = Assert.Single(warned.Result.Diagnostics).GetMessage(null).Split("write ")[^1];
        Generation silenced = UserProject.Declaring($"{arguments}, {packing}").Generate();

        Assert.Empty(silenced.Result.Diagnostics);
        Assert.Equal(warned.Source, silenced.Source);
    }

    [Theory]
    [InlineData("23456789ABCDEFGHJKMNPQRSTUVWXYZ")]
    [InlineData("0123456789BCDFGHJKLMNPQRSTVWXYZ")]
    [InlineData("23456789CFGHJMPQRVWX")]
    [InlineData("0123456789")]
    [InlineData("23456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz")]
    [InlineData(Base62)]
    [InlineData(Base62 + "+/")]
    [InlineData(Base62 + "._")]
    public void A_deliberate_alphabet_stays_quiet(string symbols) =>
        Assert.Empty(UserProject.Declaring($"\"{symbols}\"").Generate().Result.Diagnostics);

    [Fact]
    public void A_presets_name_that_repeats_a_letter_is_named_beside_the_error() =>
        Assert.Equal(["B64G002", "B64G012"], UserProject.Declaring("\"Base64Mime\"").Generate().Result.Diagnostics.Select(each => each.Id));
}
