using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>What a random code gets.</summary>
internal static class CodeSurface
{
    private static readonly Member New = new(TypeNames.String, "New")
    {
        Summary = "Makes a code from the system's cryptographic random number generator.",
    };

    private static readonly Member IsValid = new(TypeNames.Bool, "IsValid", TextParts.Chars)
    {
        Summary = "Whether the text has the form of a code and the right check symbols. That does not show that it was issued.",
    };

    private static readonly Member Normalize = new(TypeNames.String, "Normalize", TextParts.Chars)
    {
        Summary = "The text as <c>New</c> would have written it, to store or look up.",
        Throws = [CommonParts.BadText],
    };

    private static readonly Parameter Normalized = new(TypeNames.String, "normalized", "The code, or null.")
    {
        IsOut = true,
        OnNull = OnNull.ReturnsFalse,
    };

    private static readonly Member TryNormalize = new(TypeNames.Bool, "TryNormalize", TextParts.Chars, Normalized)
    {
        Summary = "Gives the text as <c>New</c> would have written it, or returns false. Never throws.",
    };

    public static TypeSurface Of(CodecSpec codec, TextLayout layout)
    {
        string entry = $"{TypeNames.CompilerServices}.CodeText<{GeneratedNames.Alphabet(codec.Target)}>";
        Member Forward(Member method) => method.Static().ForwardingTo($"{entry}.{method.Name}");

        string entropy = Literals.Number(EntropyBits(codec.Spec, layout));
        Member[] readers = [IsValid, TextParts.Validate, Normalize, TryNormalize];
        ValueList<Member> members =
        [
            TextParts.Pattern(layout, codec.Spec),
            Member.Constant(TypeNames.Int32, "Length", Literals.Number(layout.MaxLength), "The characters in a written code."),
            Member.Constant(TypeNames.Double, "EntropyBits", entropy, "The random bits in a code."),
            Forward(New),
            .. readers.Select(Forward).SelectMany(reader => new[] { reader, reader.ForString() }),
        ];
        return new TypeSurface(Attributes: [], Interfaces: [], members);
    }

    /// <summary>The result is rounded, since the last digits of a logarithm depend on the machine that compiles.</summary>
    private static double EntropyBits(Spec spec, TextLayout layout)
    {
        double symbolBits = Math.Log(spec.Radix, 2);
        double lostBits = layout.NoLeadingZero ? symbolBits - Math.Log(spec.Radix - 1, 2) : 0;
        return Math.Round((layout.MaxBodyLength * symbolBits) - lostBits, 10);
    }
}
