using System.Text;

namespace Base64Gen.Api.Tests.Values;

public class DataUriTests
{
    private const string Fallback = "text/plain;charset=US-ASCII";

    [Theory]
    [InlineData("data:,", Fallback, "")]
    [InlineData(" \0DA\tTA:\n,a\r\nb \u001f", Fallback, "ab")]
    [InlineData("data:,a%20b%zz%4?c d#e", Fallback, "a b%zz%4?c d")]
    [InlineData("data:,é😀,", Fallback, "é😀,")]
    [InlineData("data:,a #b", Fallback, "a ")]
    [InlineData("data:nonsense,a", Fallback, "a")]
    [InlineData("data:text / html,a", Fallback, "a")]
    [InlineData("data:;charset=UTF-8,a", "text/plain;charset=UTF-8", "a")]
    [InlineData("data: Text/HTML ; Charset=X ;charset=y;bare;empty=;=z ,a", "text/html;charset=X", "a")]
    [InlineData("data:a/b;p=\"x\";q=\"y;\\\"z\"junk;r=\"\";s=1 2;t=\"open,a", "a/b;p=x;q=\"y;\\\"z\";r=\"\";s=\"1 2\";t=open", "a")]
    [InlineData("data:a/é;p=\f,a", "a/%c3%a9;p=%0C", "a")]
    [InlineData("data:a/b;p=?\" x,a", "a/b;p=\"?%22%20x\"", "a")]
    [InlineData("data:a/b;base64,YQ==", "a/b", "a")]
    [InlineData("data:a/b ;  BASE64 ,Y R", "a/b", "a")]
    [InlineData("data:;base64,Y%0C%51%3D%3d#=", Fallback, "a")]
    [InlineData("data:a/b;base64;p=1,YQ", "a/b;p=1", "YQ")]
    [InlineData("data:base64,YQ", Fallback, "YQ")]
    [InlineData("data://host:080/,a", Fallback, "a")]
    [InlineData("data://[::1]:1/,a", Fallback, "a")]
    [InlineData("data://u,v:@host:080/", Fallback, "v@host:80/")]
    [InlineData("data:/,a/b/%2E./c/.", Fallback, "a/c/")]
    public void Parsing_follows_the_WHATWG_rules(string uri, string mediaType, string content)
    {
        DataUri parsed = DataUri.Parse(uri);

        Assert.Equal((mediaType, content), (parsed.MediaType, Encoding.UTF8.GetString(parsed.Data)));
        Assert.True(DataUri.TryParse(uri, out DataUri tried));
        Assert.Equal(parsed.Data, tried.Data);
    }

    [Theory]
    [InlineData("", "position 0")]
    [InlineData(" date:,a", "position 4")]
    [InlineData("data:\n", "comma")]
    [InlineData("url(\"data:,a\")", "CSS")]
    [InlineData("data:a/b;codecs=x,y;base64,Y!", "'!' at position 28")]
    [InlineData("data:a/b#,a", "position 8 without the comma")]
    [InlineData("data://host:port/,a", "host and port")]
    [InlineData("data://ho st/,a", "host and port")]
    [InlineData("data:/,a/..", "comma")]
    [InlineData(" data:;base64,%59\nQ-A", "'-' at position 19")]
    [InlineData("data:;base64,YQé", "U+00E9 at position 15")]
    [InlineData("data:;base64,YQ=", "position 16")]
    [InlineData("data:;base64,Y#Q", "position 14")]
    public void A_refusal_names_its_cause_and_its_place_in_the_text_as_given(string uri, string words)
    {
        Assert.Contains(words, Assert.ThrowsAny<FormatException>(() => DataUri.Parse(uri)).Message);
        Assert.False(DataUri.TryParse(uri, out DataUri result));
        Assert.Null(result);
    }

    [Theory]
    [InlineData("video/webm;codecs=vp8,opus", "video/webm;codecs=\"vp8,opus\"")]
    [InlineData("video/webm; CODECS=vp9, opus", "video/webm;codecs=\"vp9, opus\"")]
    [InlineData("video/mp4;codecs=avc1.42E01E,mp4a.40.2,wvtt;a=b", "video/mp4;codecs=\"avc1.42E01E,mp4a.40.2,wvtt\";a=b")]
    [InlineData("video/mp4;codecs=\"a, b\";profiles=c,d", "video/mp4;codecs=\"a, b\";profiles=\"c,d\"")]
    [InlineData("audio/webm;codecs=opus", "audio/webm;codecs=opus")]
    [InlineData("video/webm;codecs=vp8,\nopus", "video/webm;codecs=\"vp8,opus\"")]
    public void A_comma_in_a_list_of_codecs_does_not_start_the_data(string given, string mediaType)
    {
        DataUri parsed = DataUri.Parse($"data:{given};base64,GkXfow==");
        Assert.Equal((mediaType, "1A45DFA3"), (parsed.MediaType, Convert.ToHexString(parsed.Data)));
    }

    [Theory]
    [InlineData("text/plain", "a;base64,YQ==")]
    [InlineData("text/plain;codecs=a", "b;base64,YQ==")]
    [InlineData("a/b;charset=utf-8", "a;base64,YQ==")]
    [InlineData("a/b;codecs=a;charset=utf-8", "b;base64,YQ==")]
    [InlineData("a/b;codecs=a", "<a href='data:;base64,YQ=='>")]
    [InlineData("a/b;codecs=a", "b,c")]
    public void Any_other_comma_starts_the_data(string head, string content) =>
        Assert.Equal(content, Encoding.UTF8.GetString(DataUri.Parse($"data:{head},{content}").Data));

    [Theory]
    [InlineData(Base64FormattingOptions.None, "=", "")]
    [InlineData(Base64FormattingOptions.InsertLineBreaks, "=", "")]
    [InlineData(Base64FormattingOptions.None, "%3D", "#fragment")]
    public void Only_the_result_is_allocated(Base64FormattingOptions lines, string padding, string ending)
    {
        byte[] data = Samples.Bytes(1 << 20);
        string uri = "data:image/png;base64," + Convert.ToBase64String(data, lines).Replace("=", padding) + ending;
        int allowance = data.Length + 1024;

        Assert.InRange(Allocation.Of(() => DataUri.Parse(uri), allowance), data.Length, allowance);
        Assert.True(data.AsSpan().SequenceEqual(DataUri.Parse(uri).Data));
    }

    [Fact]
    public void Base64_is_read_the_same_with_and_without_the_shortcut()
    {
        string[] heads = ["a/b", ";p=1", ";codecs=a", ",b", " ", "/", "?", "#", "\"", "é", "\n"];
        string[] bodies = ["YQ", "YWJj", "=", "%3D", "%59", "%", " ", "\n", "\f", "\0", "#", "?", "/"];
        var random = new Random(1);
        int accepted = 0;
        for (int i = 0; i < 20_000; i++)
        {
            string head = "data:" + string.Concat(random.GetItems(heads, random.Next(4)));
            string body = string.Concat(random.GetItems(bodies, random.Next(5)));

            // A URL may have a tab anywhere, but the shortcut does not look for one inside the mark.
            _ = DataUri.TryParse($"{head};base\t64,{body}", out DataUri expected);
            accepted += DataUri.TryParse($"{head};base64,{body}", out DataUri actual) ? 1 : 0;
            Assert.Equal(expected?.MediaType, actual?.MediaType);
            Assert.Equal(expected?.Data, actual?.Data);
        }

        Assert.InRange(accepted, 2_000, 18_000);
    }

    [Fact]
    public void Half_a_surrogate_pair_is_refused_and_not_replaced() =>
        Assert.Contains("U+D83D, at position 7", Assert.Throws<FormatException>(() => DataUri.Parse("data:,a\ud83d")).Message);

    [Fact]
    public void TryParse_agrees_with_Parse_on_any_text()
    {
        string[] parts = ["/", "//", ",", ";", ";base64", "=", "\"", "\\", "%", "%2e", "..", "?", "#", "@", ":", "[", "]", " ", "\n", "a/b", "YQ", "1", "é", "😀", "\ud83d"];
        var random = new Random(1);
        Assert.False(DataUri.TryParse(null, out _));
        for (int i = 0; i < 10_000; i++)
        {
            string uri = "data:" + string.Concat(random.GetItems(parts, random.Next(10)));
            if (DataUri.TryParse(uri, out DataUri result))
                Assert.Equal(result.Data, DataUri.Parse(uri).Data);
            else
                Assert.ThrowsAny<FormatException>(() => DataUri.Parse(uri));
        }
    }

    [Theory]
    [InlineData("image/svg+xml", "image/svg+xml")]
    [InlineData("text/plain ; charset=UTF-8; base64=1", "text/plain;charset=UTF-8;base64=1")]
    public void What_is_created_parses_back(string given, string written)
    {
        byte[] data = [0xFB, 0xFF, 0xFE, 0];
        string uri = DataUri.Create(given, data);

        Assert.Equal($"data:{written};base64,+//+AA==", uri);
        Assert.Equal(written, DataUri.Parse(uri).MediaType);
        Assert.Equal(data, DataUri.Parse(uri).Data);
    }

    [Theory]
    [InlineData("")]
    [InlineData("text")]
    [InlineData("text/")]
    [InlineData("a/b/c")]
    [InlineData("a/b;")]
    [InlineData("a/b;base64")]
    [InlineData("a/b;p=")]
    [InlineData("a/b;p=1;P=2")]
    public void A_media_type_that_is_not_well_formed_is_refused(string mediaType) =>
        Assert.Contains("position", Assert.Throws<ArgumentException>(nameof(mediaType), () => DataUri.Create(mediaType, [])).Message);

    [Fact]
    public void No_character_that_could_break_out_is_written()
    {
        foreach (char character in "\"'`<>&,#%?()\\ \t\r\n\0é")
        {
            foreach (string form in (string[])["a_a/b", "a/b_b", "a/b;p_p=1", "a/b;p=1_1"])
                Assert.Throws<ArgumentException>(() => DataUri.Create(form.Replace('_', character), []));
        }
    }
}
