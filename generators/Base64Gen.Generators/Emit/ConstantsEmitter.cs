using System.Globalization;
using Base64Gen.CompilerServices;
using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Emit;

/// <summary>Writes the struct that the kernels are generic over. The user's characters appear in it only as numbers.</summary>
internal static class ConstantsEmitter
{
    private const string Traits = "global::Base64Gen.CompilerServices.AlphabetTraits";
    private const int BytesPerLine = 16;

    private static readonly string[] Literals = [.. Enumerable.Range(0, 256).Select(value => "0x" + value.ToString("X2", CultureInfo.InvariantCulture) + ",")];

    public static void Emit(CodeWriter code, Plan plan, string accessibility, string name)
    {
        Spec spec = plan.Codec.Spec;
        code.Open($"{accessibility} readonly struct {name} : global::Base64Gen.CompilerServices.IAlphabet");
        code.Line($"public {Traits} Traits =>");
        string[] traits = plan.Traits.ToString().Split([", "], StringSplitOptions.None);
        for (int i = 0; i < traits.Length; i++)
            code.Line($"    {Traits}.{traits[i]}{(i == traits.Length - 1 ? ";" : " |")}");

        code.Line();
        foreach ((string constant, int value) in new[] { ("Radix", spec.Radix), ("GroupBytes", spec.GroupBytes), ("GroupSymbols", spec.GroupSymbols), ("LineLength", spec.LineLength) })
            code.Line(FormattableString.Invariant($"public int {constant} => {value};"));

        EmitTable(code, "Symbols", [new(0, "by value, repeated", plan.Symbols)]);
        EmitTable(code, "Values", [new(0, $"by character; 0x{Marker.Skipped:X2} is skipped, 0x{Marker.Padding:X2} padding, 0x{Marker.Invalid:X2} invalid", plan.Values)]);
        EmitTable(code, "Punctuation", [PlanPart.Of(0, "the padding character, then the line separator", (spec.PaddingChar + spec.Separator).Select(character => (int)character))]);
        EmitTable(code, "Plan", [.. plan.Parts]);
        code.Close();
    }

    private static void EmitTable(CodeWriter code, string name, params PlanPart[] parts)
    {
        code.Line();
        code.Open($"public global::System.ReadOnlySpan<byte> {name} => new byte[]");
        for (int i = 0; i < parts.Length; i++)
        {
            PlanPart part = parts[i];
            int gap = i + 1 < parts.Length ? parts[i + 1].Offset - part.Offset - part.Bytes.Count : 0;
            string[] literals = [.. part.Bytes.Select(value => Literals[value]), .. Enumerable.Repeat("0,", gap)];
            code.Line("// " + part.Title);
            for (int start = 0; start < literals.Length; start += BytesPerLine)
                code.Line(string.Join(" ", literals, start, Math.Min(BytesPerLine, literals.Length - start)));
        }

        code.Close(";");
    }
}
