using System.Text;

namespace Base64Gen.Fuzz;

/// <summary>Checks <see cref="Ascii85"/>, <see cref="Base58Check"/> and <see cref="Bech32"/> against their references.</summary>
internal static class FormatChecks
{
    private static readonly ReferenceBech32 Sealer = new(Bech32Variant.Bech32, int.MaxValue);

    public static IEnumerable<byte[]> Seeds() =>
        FormatSpecimen.All.Select(format => Encoding.ASCII.GetBytes(format.Encode([.. new byte[4], .. Specimen.RandomBytes(42)])));

    public static void Check(string text, byte[] data)
    {
        foreach (FormatSpecimen format in FormatSpecimen.All)
        {
            format.CheckDecoding(text);
            format.CheckEncoding(data);
        }

        // No mutation finds a checksum, so what lies behind one is reached by adding it.
        int separator = text.LastIndexOf('1');
        string symbols = text[(separator + 1)..];
        if (separator > 0 && Ascii.IsValid(text) && symbols.All(ReferenceBech32.Symbols.Contains))
            FormatSpecimen.Get(nameof(Bech32Variant.Bech32)).CheckDecoding(Sealer.Seal(text[..separator], symbols));
    }
}
