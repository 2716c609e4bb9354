using System.Text;

namespace Base64Gen.Fuzz;

/// <summary>Checks <see cref="Ascii85"/>, <see cref="Base58Check"/> and <see cref="Bech32"/> against their references.</summary>
internal static class LayerChecks
{
    private static readonly ReferenceBech32 Sealer = new(Bech32Variant.Bech32, int.MaxValue);

    public static IEnumerable<byte[]> Seeds() =>
        Layer.All.Select(layer => Encoding.ASCII.GetBytes(layer.Encode([.. new byte[4], .. Specimen.RandomBytes(42)])));

    public static void Check(string text, byte[] data)
    {
        foreach (Layer layer in Layer.All)
        {
            layer.CheckDecoding(text);
            layer.CheckEncoding(data);
        }

        // No mutation finds a checksum, so what lies behind one is reached by adding it.
        int separator = text.LastIndexOf('1');
        string symbols = text[(separator + 1)..];
        if (separator > 0 && Ascii.IsValid(text) && symbols.All(ReferenceBech32.Symbols.Contains))
            Layer.Get(nameof(Bech32Variant.Bech32)).CheckDecoding(Sealer.Seal(text[..separator], symbols));
    }
}
