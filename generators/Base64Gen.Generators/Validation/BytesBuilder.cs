using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Validation;

/// <summary>Settles the body of fixed-size bytes, which is what the alphabet's codec writes for them.</summary>
internal static class BytesBuilder
{
    public static TextLayout WithBody(Spec spec, IdShape id, Arguments arguments)
    {
        var bytes = new BytesLayout(
            arguments.Get(TextLayout.Length, 0),
            arguments.Get(nameof(BytesLayout.Checksum), ""),
            arguments.Get(nameof(BytesLayout.ChecksumBytes), 0));

        // A number is shortest when all its bytes are zero, and each is one symbol.
        int most = SymbolsFor(spec, bytes.BodyBytes);
        int fewest = spec.HasExactLength ? most : bytes.BodyBytes;
        return new TextLayout(fewest, most, id) { Bytes = bytes with { Ending = EndingAfter(spec, most) } };
    }

    private static int SymbolsFor(Spec spec, int bytes)
    {
        if (spec.Packing != Packing.Blocks)
            return spec.DigitsFor(bytes);
        return (bytes / spec.BlockBytes * spec.GroupSymbols) + spec.LastBlockDigits(bytes % spec.BlockBytes);
    }

    private static string EndingAfter(Spec spec, int symbols)
    {
        int missing = (spec.GroupSymbols - (symbols % spec.GroupSymbols)) % spec.GroupSymbols;
        return spec.Padding switch
        {
            PaddingRule.Required or PaddingRule.Optional => new string(spec.PaddingChar, missing),
            PaddingRule.CountDigit => Literals.Number(missing),
            _ => "",
        };
    }
}
