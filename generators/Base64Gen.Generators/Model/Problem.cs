namespace Base64Gen.Generators.Model;

/// <summary>A mistake in a declaration.</summary>
internal sealed record Problem(ProblemKind Kind, Place Place, string Message)
{
    /// <summary>Names a character. Only printable ASCII is shown as itself.</summary>
    public static string Show(char character) =>
        character is >= ' ' and <= '~' ? $"'{character}'" : FormattableString.Invariant($"U+{(int)character:X4}");
}

internal enum ProblemKind
{
    SymbolCount,
    DuplicateSymbol,
    BadCharacter,
    TwoRoles,
    BadAlias,
    BadLines,
    CannotApply,
    BadValue,
    NotPartial,
    FileLocal,
    MemberClash,
    LikelyTypo,
    NoAlphabet,
    BadIdType,
    BadBytesType,
    BadHook,
    NoTypeIdPrefix,
}

internal static class ProblemKinds
{
    /// <summary>Formats numbers the same way in every culture, and starts with a capital.</summary>
    public static Problem At(this ProblemKind kind, Place place, FormattableString message)
    {
        string text = FormattableString.Invariant(message);
        return new(kind, place, char.ToUpperInvariant(text[0]) + text.Substring(1));
    }
}
