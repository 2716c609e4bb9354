using System.Text;

namespace Base64Gen.Fuzz;

/// <summary>An input is a byte that picks a codec or another class, a byte that picks the form and read size, and a text.</summary>
internal static class Target
{
    /// <summary>The reference is quadratic and knows no limit.</summary>
    private const int LongestText = 700;

    private static readonly string[] Names = [.. Zoo.OnBothPaths(Zoo.Names)];

    public static IEnumerable<byte[]> Seeds()
    {
        foreach ((int index, string name) in Names.Index())
        {
            yield return [(byte)index, 2, .. Zoo.Get(name).Codec.EncodeToUtf8(Specimen.RandomBytes(4))];
            yield return [(byte)index, 40, .. Zoo.Get(name).Codec.EncodeToUtf8(Specimen.RandomBytes(130))];
            yield return [(byte)index, 7, .. Encoding.Unicode.GetBytes(Zoo.Get(name).Codec.EncodeToString(Specimen.RandomBytes(50)))];
        }

        yield return [(byte)Names.Length, 0, .. "data:text/plain;charset=\"utf-8\";base64,aGk=#x"u8];
        yield return [(byte)Names.Length, 0, .. " DATA:;a=b,%41%zz?"u8];
        foreach (byte[] text in FormatChecks.Seeds())
            yield return [(byte)(Names.Length + 1), 0, .. text];
        foreach (byte[] text in IdChecks.Seeds())
            yield return [(byte)(Names.Length + 2), 0, .. text];
    }

    public static void Run(byte[] input)
    {
        if (input.Length is < 2 or > LongestText)
            return;

        ReadOnlySpan<byte> body = input.AsSpan(2);
        string text = input[1] % 2 == 0 ? Encoding.Latin1.GetString(body) : new string(System.Runtime.InteropServices.MemoryMarshal.Cast<byte, char>(body));
        int choice = input[0] % (Names.Length + 3);
        if (choice == Names.Length + 2)
        {
            IdChecks.Check(text);
            return;
        }

        if (choice == Names.Length + 1)
        {
            FormatChecks.Check(text, body.ToArray());
            return;
        }

        if (choice == Names.Length)
        {
            DataUriChecks.Check(text);
            return;
        }

        Specimen specimen = Zoo.Get(Names[choice]);
        specimen.CheckDecoding(text);
        specimen.CheckEncoding(body.ToArray());
        CheckStream(specimen, text, readSize: 1 + (input[1] / 2));
    }

    private static void CheckStream(Specimen specimen, string text, int readSize)
    {
        Verdict expected = specimen.Reference.Decode(text);
        using var bytes = new MemoryStream();
        using Stream stream = specimen.Codec.CreateDecodingStream(new Trickle(Specimen.Narrow(text), readSize));
        try
        {
            stream.CopyTo(bytes);
            specimen.Require(expected.Data?.SequenceEqual(bytes.ToArray()) == true, "streams other bytes from", text);
        }
        catch (DecodeException thrown)
        {
            specimen.Require((thrown.Error.Kind, thrown.Error.Position) == (expected.Kind, expected.Position), "streams to another fault in", text);
            specimen.Require(thrown.Message.All(character => character is >= ' ' and <= '~'), "puts a raw character in its message for", text);
        }
    }

    private sealed class Trickle(byte[] text, int readSize) : MemoryStream(text)
    {
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, readSize));
    }
}
