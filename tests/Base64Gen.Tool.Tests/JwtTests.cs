using System.Buffers.Text;
using System.Text;
using System.Text.Json;

namespace Base64Gen.Tool.Tests;

public class JwtTests
{
    private const string Header = "eyJhbGciOiJub25lIn0";

    [Theory]
    [InlineData("", "")]
    [InlineData("\"", "\"\r\n")]
    [InlineData("bearer ", "")]
    [InlineData("'Authorization: Bearer\u0020", "'")]
    public void The_header_and_payload_are_printed_with_a_warning(string before, string after)
    {
        Run run = Run.With(before + Token("""{"name":"Zoë","exp":1700000000}""").Insert(10, "\n  ") + after, "jwt");
        JsonElement report = JsonElement.Parse(run.Bytes);

        Assert.Equal("none", report.GetProperty("header").GetProperty("alg").GetString());
        Assert.Contains("\"name\": \"Zoë\"", run.Text);
        Assert.Contains("exp is 2023-11-14 22:13:20 UTC", run.Error);
        Assert.Contains("signature has not been checked", run.Error);
    }

    [Fact]
    public void Control_characters_are_escaped_and_keep_their_meaning()
    {
        Run run = Run.With(Token("{\"a\":\"\\u001b[2J\u009b\u007f\u202e\U000E0041\"}"), "jwt");

        Assert.Matches("^[ -~\n]*$", run.Text);
        Assert.Equal("\u001b[2J\u009b\u007f\u202e\U000E0041", JsonElement.Parse(run.Bytes).GetProperty("payload").GetProperty("a").GetString());
    }

    [Theory]
    [InlineData("plain\u001b")]
    [InlineData("""{"half":"\ud83d"}""")]
    public void A_payload_that_is_not_JSON_is_shown_as_text(string payload) =>
        Assert.Equal(payload, JsonElement.Parse(Run.With(Token(payload), "jwt").Bytes).GetProperty("payloadText").GetString());

    [Theory]
    [InlineData(".Iv8i.AAAA", "\"payloadHex\": \"22FF22\"")]
    [InlineData(".e30.", "has no signature")]
    [InlineData(".e30=.AAAA", "has padding")]
    [InlineData("..AAAA.AAAA.AAAA", "encrypted")]
    public void An_unusual_token_is_shown_for_what_it_is(string rest, string words)
    {
        Run run = Run.With(Header + rest, "jwt");

        Assert.Contains(words, run.Text + run.Error);
        Assert.Equal(0, run.Code);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData(Header + ".AAAA", "this text has 2")]
    [InlineData(Header + ".....", "column 24: A signed JWT")]
    [InlineData(Header + ".\n e+0.AAAA", "line 2, column 3: Segment 2")]
    [InlineData("WzFd.e30.AAAA", "not a JSON object")]
    public void What_is_not_a_token_is_bad_input(string text, string words) => Run.With(text, "jwt").Failed(1, words);

    [Theory]
    [InlineData("", "this text has 2")]
    [InlineData(".<redacted>", "Segment 3")]
    [InlineData(".[REDACTED]", "Segment 3")]
    [InlineData(".AAAA…", "U+2026")]
    [InlineData(".AAAA...", "this text has more")]
    [InlineData(".xxxxx", "truncated")]
    [InlineData(".AAAA~WyJhIl0~", "'~'")]
    [InlineData("~", "'~'")]
    [InlineData(" (signature removed)", "White space")]
    public void The_claims_are_shown_before_a_fault_that_follows_them(string ending, string words)
    {
        Run run = Run.With(Token("""{"sub":"ada"}""")[..^".AAAA".Length] + ending, "jwt");

        Assert.Equal("ada", JsonElement.Parse(run.Bytes).GetProperty("payload").GetProperty("sub").GetString());
        Assert.Contains(words, run.Error.TrimEnd().Split('\n')[^1]);
        Assert.Equal(1, run.Code);
    }

    [Theory]
    [InlineData("abcd")]
    [InlineData("$ 2 = 'two'")]
    [InlineData("")]
    public void An_unencoded_payload_is_shown_as_it_stands(string payload)
    {
        string header = Base64Url.EncodeToString("""{"alg":"HS256","b64":false,"crit":["b64"]}"""u8);
        Run run = Run.With($"'{header}.{payload}.AAAA'", "jwt");

        Assert.Equal(payload, JsonElement.Parse(run.Bytes).GetProperty("payloadText").GetString());
        Assert.DoesNotContain("padding", run.Error);
        Assert.Equal(0, run.Code);
    }

    [Fact]
    public void Endless_input_is_not_held() => Run.With(new string('A', 5_000_000), "jwt").Failed(1, "too long for a JWT");

    private static string Token(string payload) => $"{Header}.{Base64Url.EncodeToString(Encoding.UTF8.GetBytes(payload))}.AAAA";
}
