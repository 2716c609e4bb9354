using System.Text;

namespace Base64Gen.Tool.Tests;

public class DecodeTests
{
    private const string Pem = "-----BEGIN A B-----\naGVs\nbG8=\n-----END A B-----\n";

    private static readonly Encoding[] Encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, new UTF32Encoding(true, true)];

    [Theory]
    [InlineData("aGVsbG8=")]
    [InlineData("\r\n\r\n  aGV \r\n\r\n\tsbG8\r=\u2028")]
    [InlineData("\u00A0aGVsbG8=\u200B")]
    [InlineData("\"aGVsbG8=\"\n")]
    [InlineData(" ' aGVs\n  bG8=\n'")]
    [InlineData("“aGVsbG8=”")]
    [InlineData("data:text/plain;charset=utf-8;base64,aGVsbG8=")]
    [InlineData("\n'DATA:; Base64,%61GVs%0D%0AbG8%3d'")]
    [InlineData("data:video/webm;codecs=vp8,opus;base64,aGVsbG8=")]
    [InlineData("data:video/mp4; codecs=\"avc1.42E01E, mp4a.40.2\";base64,aGVsbG8=")]
    [InlineData("-----BEGIN PGP MESSAGE-----\n\naGVsbG8=\n-----END PGP MESSAGE-----")]
    [InlineData(Pem)]
    [InlineData("  \"-----BEGIN A-----\r\n  aGVsbG8=\r\n  -----END A-----\" ")]
    public void A_text_is_read_however_it_was_saved(string text)
    {
        foreach (byte[] file in Forms(text))
        {
            Run run = Run.With(file, "decode");
            Assert.Equal((0, "hello", ""), (run.Code, run.Text, run.Error));
        }
    }

    [Theory]
    [InlineData("aGVs\r\n  bG 8=", "line 2, column 5: A space inside a line may be a '+'")]
    [InlineData("aGVs\tbG8=", "line 1, column 5: White space (U+0009)")]
    [InlineData("\r\r\n\n\u00A0aGé", "line 4, column 4: Invalid symbol U+00E9")]
    [InlineData("\"aG-s\"", "line 1, column 4: Invalid symbol '-'. The text looks like Base64Url")]
    [InlineData("aGVs\n bG8\n\n", "line 2, column 5: Padding is missing")]
    [InlineData("aGVs\n bG9\n=", "line 2, column 4: The last symbol, '9'")]
    [InlineData("YQ==\nYQ== YQ==", "line 2, column 1: Data follows padding")]
    [InlineData("YQ%3D%3D", "line 1, column 3: Invalid symbol '%'. %3D")]
    [InlineData("aGVs\\nbG8=", "line 1, column 5: Invalid symbol '\\'. The text may still have the escapes")]
    [InlineData("eyJhbGciOiJub25lIn0.e30.", "base64gen jwt")]
    [InlineData(" \"aGVs", "line 1, column 2: This quote is never closed")]
    [InlineData("\"aGVs'", "line 1, column 6: Invalid symbol '''. Quotes")]
    [InlineData("\"aGVs\"\nbG8=", "line 2, column 1: Text follows the closing quote")]
    [InlineData("data:é/b;base64,%61G!s", "line 1, column 21: Invalid symbol '!'")]
    [InlineData("data:text/plain,aGVs", "no ';base64'")]
    [InlineData("data:text/plain;base64", "no comma")]
    [InlineData(Pem + Pem, "line 5, column 1: A second PEM block")]
    [InlineData("note\n-----BEGIN A-----\n aG!s\n-----END A-----", "line 3, column 4: Invalid symbol '!'")]
    [InlineData("-----BEGIN A-----\naGVs\n", "no END line")]
    [InlineData("-----BEGIN A-----\naGVs\n" + Pem, "line 3, column 1: A PEM block begins")]
    [InlineData("aGVs\n-----END A-----\n" + Pem, "line 2, column 1: This END line has no BEGIN")]
    [InlineData("aGVs\n-----END A-----\n", "line 2, column 1: This looks like a PEM line")]
    [InlineData("-----BEGIN A-----\naGVs\n-----END B-----", "another label")]
    [InlineData("-----BEGIN A-----\nProc-Type: 4,ENCRYPTED\n\naGVs\n-----END A-----", "line 2, column 1: This PEM block has header lines")]
    [InlineData("-----BEGIN A----- aGVs -----END A-----", "Line ends may have been lost")]
    [InlineData("\"-----BEGIN A-----\\naGVs\\n-----END A-----\\n\"", "as in JSON")]
    [InlineData("aGVs&#13;\nbG8=", "line 1, column 5: Invalid symbol '&'. It starts an XML or HTML character reference")]
    [InlineData("url('data:;base64,aGVs')", "inside CSS's url()")]
    [InlineData("otpauth://totp/a?secret=MY", "secret parameter")]
    [InlineData("-----BEGIN PGP MESSAGE-----\n\naGVs\n=njUN\n-----END PGP MESSAGE-----", "line 4, column 1: The text is PGP")]
    [InlineData("aGVsbG8=\n=njUN", "line 2, column 1: The text is PGP")]
    [InlineData("key=-----BEGIN A-----\naGVs\n-----END A-----\n" + Pem, "line 1, column 1: A PEM line is")]
    [InlineData("-----BEGIN A----- aGVsaGVsaGVsaGVsaGVsaGVsaGVsaGVsaGVsaGVsaGVsaGVs -----END A-----\n" + Pem, "have been lost")]
    public void The_first_fault_is_placed_in_the_file_as_given(string text, string words)
    {
        foreach (byte[] file in Forms(text))
        {
            Run run = Run.With(file, "decode");
            run.Failed(1, words);
            Assert.DoesNotContain("position", run.Error);
        }
    }

    [Theory]
    [InlineData(77, "\r\n")]
    [InlineData(1, "\r\n")]
    [InlineData(1_000_000, "\n")]
    public void A_fault_is_placed_wherever_the_buffers_end(int width, string lineEnd)
    {
        string clean = Convert.ToBase64String(Run.Noise(105_000));
        foreach (int index in (int[])[65_535, 65_536, 65_537, 131_069, 131_070, 131_071, 131_072, 139_999])
        {
            string text = clean[..index] + "€" + clean[(index + 1)..];
            Run run = Run.With(string.Join(lineEnd, text.Chunk(width).Select(line => " " + new string(line))), "decode");

            Assert.Contains($"line {(index / width) + 1}, column {(index % width) + 2}: Invalid symbol", run.Error);
        }
    }

    [Fact]
    public void Percent_escapes_survive_the_ends_of_buffers()
    {
        foreach (string mediaType in (string[])["a/b", "a/bb", "a/bbb"])
        {
            Run run = Run.With($"data:{mediaType};base64," + string.Concat(Enumerable.Repeat("%2F", 48_000)), "decode");
            Assert.Equal(Enumerable.Repeat((byte)0xFF, 36_000), run.Bytes);
        }
    }

    [Theory]
    [InlineData(" A0")]
    [InlineData("AB ")]
    [InlineData("   ")]
    [InlineData("DATA:0")]
    [InlineData("00-")]
    public void A_symbol_of_the_codec_is_never_trimmed(string text)
    {
        Run run = Run.With($"\t{text}\r\n", "decode", "--codec", "base45");
        bool isValid = Codecs.Base45.IsValid(text);

        Assert.Equal(isValid ? 0 : 1, run.Code);
        Assert.Equal(isValid ? Codecs.Base45.DecodeFromChars(text) : [], run.Bytes);
    }

    [Theory]
    [InlineData("base64mime", "aGVs bG8=")]
    [InlineData("base32lenient", "nbsw\u00A0y3-dp")]
    public void What_the_codec_skips_may_stand_anywhere(string codec, string text) => Assert.Equal("hello", Run.With(text, "decode", "-c", codec).Text);

    [Theory]
    [InlineData("base64", "subject=é\n\n" + Pem + "more", "hello", "Left out 2 lines")]
    [InlineData("base64", "# It starts at -----BEGIN A B-----\n" + Pem, "hello", "Left out 1 line")]
    [InlineData("base64", "-----BEGIN X----- and -----END X----- enclose it.\n" + Pem, "hello", "Left out 1 line")]
    [InlineData("base64url", "YQ\nYQ\n", "a\u0006\u0010", "read as one value")]
    [InlineData("base58", "Cn8e\nVZg\n", "hello", "read as one value")]
    [InlineData("base64", "\"\"\n", "", "no encoded data")]
    public void A_reading_that_may_surprise_is_told(string codec, string text, string decoded, string note)
    {
        Run run = Run.With(text, "decode", "-c", codec);

        Assert.Equal((0, decoded), (run.Code, run.Text));
        Assert.Contains(note, run.Error);
    }

    [Theory]
    [InlineData("DE:AD:BE:EF")]
    [InlineData("DE-AD-BE-EF")]
    [InlineData("    de:ad:\n    be:ef\n")]
    public void Hex_may_be_written_in_pairs(string text) =>
        Assert.Equal([0xDE, 0xAD, 0xBE, 0xEF], Run.With(text, "decode", "-c", "hex").Bytes);

    [Theory]
    [InlineData("0:1a:2", "column 2")]
    [InlineData("DE:A:D", "column 5")]
    [InlineData("DE::AD", "column 4")]
    [InlineData("550e8400-e29b", "column 9")]
    [InlineData("DE:AD:", "truncated")]
    public void A_separator_in_hex_stands_only_between_pairs(string text, string words) =>
        Run.With(text, "decode", "-c", "hex").Failed(1, words);

    [Fact]
    public void One_of_several_PEM_blocks_can_be_chosen()
    {
        const string Chain = Pem + "-----BEGIN C-----\nYQ==\n-----END C-----\n";

        Assert.Equal("hello", Run.With(Chain, "decode", "--block", "1").Text);
        Assert.Equal("a", Run.With(Chain, "decode", "--block", "2").Text);
        Run.With(Chain, "decode", "--block", "3").Failed(1, "only 2 PEM blocks");
        Run.With("YQ==", "decode", "--block", "1").Failed(1, "no PEM block");
        Run.With(Pem, "decode", "--codec", "base58").Failed(1, "holds Base64");
    }

    [Fact]
    public void Bytes_that_are_not_text_are_refused()
    {
        Run.With([.. "aGVs"u8, 0xE9], "decode").Failed(1, "column 5: Invalid symbol byte 0xE9");
        Run.With([.. Encoding.Unicode.GetBytes("aGVs"), 0x61], "decode").Failed(1, "cut in the middle");
    }

    private static IEnumerable<byte[]> Forms(string text) =>
        from encoding in Encodings from mark in (string[])["", "\uFEFF"] select encoding.GetBytes(mark + text);
}
