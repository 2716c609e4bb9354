using System.Text;

namespace Base64Gen.Tool.Tests;

public class SavedFileTests
{
    private const string Token = "eyJhbGciOiJub25lIn0.eyJzdWIiOiJhZGEifQ.c2ln";

    [Theory]
    [InlineData("```\n{0}\n```")]
    [InlineData("\r\n  ````text \r\n  {0}\r\n  ````\r\n\r\n")]
    [InlineData("\uFEFF~~~ base64\n\"{0}\"\n~~~\n")]
    [InlineData("```{0}```")]
    [InlineData("{0}\u001A")]
    [InlineData("{0}\r\n\u001A\u001A\r\n")]
    [InlineData("```\n{0}\n```\u001A")]
    [InlineData("\u200E\u3000{0}\u200F\u2060")]
    [InlineData("„{0}“")]
    public void What_stands_around_a_text_is_left_out(string form)
    {
        foreach (Encoding encoding in (Encoding[])[Encoding.UTF8, Encoding.Unicode])
        {
            Assert.Equal((0, "hello", ""), Outcome(Run.With(encoding.GetBytes(form.Replace("{0}", "aGVsbG8=")), "decode")));
            Assert.Equal(Outcome(Run.With(Token, "jwt")), Outcome(Run.With(encoding.GetBytes(form.Replace("{0}", Token)), "jwt")));
        }
    }

    [Theory]
    [InlineData("\u00A0aGVs\u00A0\r\n\u00A0bG8=\u00A0")]
    [InlineData("\u0093aGVsbG8=\u0094")]
    [InlineData("\u00A0-----BEGIN A-----\u00A0\n\u00A0aGVsbG8=\n-----END A-----\u001A")]
    public void Spaces_and_quotes_of_Windows_1252_are_left_out(string bytes)
    {
        byte[] file = Encoding.Latin1.GetBytes(bytes);

        Assert.Equal((0, "hello", ""), Outcome(Run.With(file, "decode")));
        Assert.Contains("converted from Windows-1252", Run.With(file, "validate").Text);
    }

    [Theory]
    [InlineData("aGVs\u00A0bG8=", "column 5: Invalid symbol U+00A0. It is a no-break space")]
    [InlineData("aGVs\u0096G8=", "column 5: Invalid symbol U+2013. It is a dash")]
    public void Inside_a_line_they_are_named(string bytes, string words) => Run.With(Encoding.Latin1.GetBytes(bytes), "decode").Failed(1, words);

    [Theory]
    [InlineData("```\naGVs\n", "line 1, column 1: This Markdown fence is never closed")]
    [InlineData("Here it is:\n```\naGVs\n```", "line 1, column 1: This text stands outside the Markdown fence")]
    [InlineData("```\naGVs\n```\nbG8=", "line 4, column 1: This text stands outside")]
    [InlineData("```\naGVs\n```\n```\nbG8=\n```", "line 4, column 1: A second Markdown fence")]
    [InlineData("```aGVs\nbG8=\n```", "a language's name or data")]
    [InlineData("> aGVsbG8=", "quoted with '>'")]
    [InlineData("aGVs\u001AbG8=", "column 5: Invalid symbol U+001A. It is a Ctrl-Z")]
    [InlineData("\u001B[32maGVs", "escape sequence")]
    [InlineData("aGVs\u200BbG8=", "column 5: Invalid symbol U+200B. It is an invisible character")]
    [InlineData("aGVsbG\uFF18=", "full-width look-alike of '8'")]
    [InlineData("d\u0430ta:;base64,YQ==", "column 2: Invalid symbol U+0430. It is a look-alike of 'a'")]
    [InlineData("aGVs\u201D", "curly quote")]
    [InlineData("-----BEGIN A\u2014--\nYQ==\n-----END A-----", "This line has U+2014. It is a dash")]
    [InlineData("-----BEGIN\u00A0A-----\nYQ==\n-----END\u00A0A-----", "no-break space")]
    public void What_cannot_be_left_out_gets_its_true_cause(string text, string words) => Run.With(text, "decode").Failed(1, words);

    [Fact]
    public void A_soft_hyphen_is_not_left_out_where_it_may_be_a_symbol() =>
        Run.With("aGVs\u00AD\nbG8", "decode", "-c", "base64url").Failed(1, "U+00AD");

    [Fact]
    public void Where_backticks_are_symbols_only_the_first_and_last_lines_are_fences()
    {
        byte[] expected = Codecs.Base85.DecodeFromChars("00```");

        Assert.Equal(expected, Run.With("00\n```\n", "decode", "-c", "base85").Bytes);
        Assert.Equal(expected, Run.With("```\n00\n```\n```\n", "decode", "-c", "base85").Bytes);
    }

    [Fact]
    public void A_last_Ctrl_Z_is_left_out_wherever_the_buffers_end()
    {
        foreach (int lineEnds in (int[])[0, 1, 2, 3, 4])
        {
            Run run = Run.With(new string('A', 131_068) + new string('\n', lineEnds) + "\u001A\n", "decode");
            Assert.Equal((0, 98_301), (run.Code, run.Bytes.Length));
        }
    }

    [Fact]
    public void A_dash_in_place_of_an_options_hyphens_is_named() => Run.Of("decode", "\u2013codec", "hex").Failed(2, "U+2013. It is a dash");

    private static (int, string, string) Outcome(Run run) => (run.Code, run.Text, run.Error);
}
