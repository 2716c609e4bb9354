using Base64Gen.CompilerServices;
using Base64Gen.Generators.Model;
using static System.FormattableString;

namespace Base64Gen.Generators.Emit;

/// <summary>Writes the struct that the kernels are generic over. The user's characters appear in it only as numbers.</summary>
internal static class ConstantsEmitter
{
    private const string Traits = "global::Base64Gen.CompilerServices.AlphabetTraits";
    private const int BytesPerLine = 16;

    private static readonly string[] HexBytes = [.. Enumerable.Range(0, 256).Select(value => Invariant($"0x{value:X2},"))];

    public static void Emit(CodeWriter code, Plan plan, string accessibility)
    {
        string name = GeneratedNames.Struct(plan.Codec.Target);
        Spec spec = plan.Codec.Spec;
        code.Line(Attributes.Generated);
        string contract = plan.Codec.Layout switch
        {
            null => "IAlphabet",
            { Bytes: null } => "ITextFormat",
            _ => "IBytesFormat",
        };
        code.Open($"{accessibility} readonly struct {name} : {TypeNames.CompilerServices}.{contract}");
        EmitTraits(code, plan.Traits);

        code.Line();
        code.Line(Invariant($"public int Radix => {spec.Radix};"));
        code.Line(Invariant($"public int GroupBytes => {spec.GroupBytes};"));
        code.Line(Invariant($"public int GroupSymbols => {spec.GroupSymbols};"));
        code.Line(Invariant($"public int LineLength => {spec.LineLength};"));
        if (plan.Codec.Layout is { } layout)
            EmitLayout(code, layout, spec);

        string markers = $"0x{Marker.Skipped:X2} is skipped, 0x{Marker.Padding:X2} padding, 0x{Marker.Invalid:X2} invalid";
        IEnumerable<int> punctuation = (spec.PaddingChar + spec.Separator).Select(character => (int)character);
        EmitTable(code, "Symbols", new PlanPart(0, "by value, repeated", plan.Symbols));
        EmitTable(code, "Values", new PlanPart(0, "by character; " + markers, plan.Values));
        EmitTable(code, "Punctuation", PlanPart.Of(0, "the padding character, then the line separator", punctuation));
        EmitTable(code, "Plan", [.. plan.Parts]);
        code.Close();
    }

    private static void EmitLayout(CodeWriter code, TextLayout layout, Spec spec)
    {
        code.Line();
        code.Line($"public bool IgnoresPrefixCase => {(spec.IgnoreCase ? "true" : "false")};");
        code.Line(Invariant($"public int MinBodyLength => {layout.MinBodyLength};"));
        code.Line(Invariant($"public int MaxBodyLength => {layout.MaxBodyLength};"));
        code.Line(Invariant($"public int CheckSymbols => {layout.CheckSymbols};"));
        code.Line(Invariant($"public int GroupLength => {layout.GroupLength};"));
        if (layout.Bytes is { } bytes)
        {
            code.Line(Invariant($"public int ByteLength => {bytes.Length};"));
            code.Line(Invariant($"public int ChecksumBytes => {bytes.ChecksumBytes};"));
        }

        EmitText(code, "Prefix", layout.Prefix);
        EmitText(code, "GroupSeparator", layout.GroupSeparator);
    }

    private static void EmitText(CodeWriter code, string name, string text)
    {
        string bytes = string.Concat(text.Select(character => HexBytes[character] + " "));
        string value = text.Length == 0 ? "default" : $"new byte[] {{ {bytes}}}";
        code.Line($"public {TypeNames.Bytes} {name} => {value};");
    }

    private static void EmitTraits(CodeWriter code, AlphabetTraits traits)
    {
        code.Line($"public {Traits} Traits =>");
        string[] names = Library.NamesOf(traits);
        for (int i = 0; i < names.Length; i++)
            code.Line($"    {Traits}.{names[i]}{(i == names.Length - 1 ? ";" : " |")}");
    }

    private static void EmitTable(CodeWriter code, string name, params PlanPart[] parts)
    {
        code.Line();
        code.Open($"public global::System.ReadOnlySpan<byte> {name} => new byte[]");
        for (int i = 0; i < parts.Length; i++)
        {
            PlanPart part = parts[i];
            int gap = i + 1 < parts.Length ? parts[i + 1].Offset - part.Offset - part.Bytes.Count : 0;
            string[] literals = [.. part.Bytes.Select(value => HexBytes[value]), .. Enumerable.Repeat("0,", gap)];
            code.Line("// " + part.Title);
            for (int start = 0; start < literals.Length; start += BytesPerLine)
                code.Line(string.Join(" ", literals, start, Math.Min(BytesPerLine, literals.Length - start)));
        }

        code.Close(";");
    }
}
