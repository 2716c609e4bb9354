using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;

namespace Base64Gen.Generators.Emit.Ids;

/// <summary>Writes the file for a random code.</summary>
internal static class RandomCodeEmitter
{
    private static readonly Method New = new(TypeNames.String, "New")
    {
        Summary = "Makes a code from the system's cryptographic random number generator.",
    };

    private static readonly Method IsValid = new(TypeNames.Bool, "IsValid", MemberWriter.Chars)
    {
        Summary = "Whether the text has the form of a code and the right check symbols. That does not show that it was issued.",
    };

    private static readonly Method Normalize = new(TypeNames.String, "Normalize", MemberWriter.Chars)
    {
        Summary = "The text as <c>New</c> would have written it, to store or look up.",
        Throws = [CommonParts.BadText],
    };

    private static readonly Parameter Normalized = new(TypeNames.String, "normalized", "The code, or null.")
    {
        IsOut = true,
        OnNull = OnNull.ReturnsFalse,
    };

    private static readonly Method TryNormalize = new(TypeNames.Bool, "TryNormalize", MemberWriter.Chars, Normalized)
    {
        Summary = "Gives the text as <c>New</c> would have written it, or returns false. Never throws.",
    };

    public static string Emit(Plan plan, TextLayout layout)
    {
        var file = new TypeWriter(plan);
        file.OpenType([]);

        var members = new MemberWriter(file, plan.Codec);
        string entropy = Literals.Number(EntropyBits(plan.Codec.Spec, layout));
        members.Pattern(layout);
        members.Constant(TypeNames.Int32, IdSurface.Length, Literals.Number(layout.MaxLength), "The characters in a written code.");
        members.Constant(TypeNames.Double, IdSurface.EntropyBits, entropy, "The random bits in a code.");

        string entry = $"{TypeNames.CompilerServices}.CodeText<{file.Alphabet}>";
        members.Static(New, $"{entry}.New()");
        members.StaticWithTwin(IsValid, $"{entry}.IsValid(text)");
        members.StaticWithTwin(MemberWriter.Validate, $"{entry}.Validate(text)");
        members.StaticWithTwin(Normalize, $"{entry}.Normalize(text)");
        members.StaticWithTwin(TryNormalize, $"{entry}.TryNormalize(text, out normalized)");
        return file.Finish();
    }

    /// <summary>Rounded, since the last digits of a logarithm depend on the machine that compiles.</summary>
    private static double EntropyBits(Spec spec, TextLayout layout) => Math.Round(layout.MaxBodyLength * Math.Log(spec.Radix, 2), 10);
}
