using System.Text;

namespace Base64Gen.Fuzz;

/// <summary>Checks <see cref="Ascii85"/>, <see cref="Base58Check"/> and <see cref="Bech32"/> against their references.</summary>
internal static class FormatChecks
{
    private static readonly ReferenceBech32 Sealer = new(Bech32Variant.Bech32, int.MaxValue);

    private static readonly string[] Parts = ["ascii85", "base58check", "bech32"];

    public static string PartOf(FormatSpecimen format) =>
        Parts.Single(part => format.Name.StartsWith(part, StringComparison.OrdinalIgnoreCase));

    public static byte[] Seed(FormatSpecimen format) => Encoding.ASCII.GetBytes(format.Encode([.. new byte[4], .. Specimen.RandomBytes(42)]));

    public static void Check(FormatSpecimen format, string text, byte[] data)
    {
        format.CheckDecoding(text);
        format.CheckEncoding(data);
        if (format.Name != nameof(Bech32Variant.Bech32))
            return;

        // No mutation finds a checksum, so what lies behind one is reached by adding it.
        int separator = text.LastIndexOf('1');
        string symbols = text[(separator + 1)..];
        if (separator > 0 && Ascii.IsValid(text) && symbols.All(ReferenceBech32.Symbols.Contains))
            format.CheckDecoding(Sealer.Seal(text[..separator], symbols));
    }
}
