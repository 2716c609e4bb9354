using System.Globalization;

namespace Base64Gen.Errors;

/// <summary>Writes an error's message: what is wrong and where, then its <see cref="Reason"/> and its <see cref="Cure"/>.</summary>
internal static class Explanation
{
    public const string NumberLimit = Reason.NumberLimit + "; " + Cure.NumberLimit + ".";

    public static string Of(DecodeError error)
    {
        if (error.IdCause != IdCause.None)
            return IdExplanation.Of(error);

        string fault = FaultOf(error);
        if (error.Mark != Cause.Unknown)
            return fault + " " + Sentence(Reason.Of(error.Mark), Cure.InCode(error.Mark));
        if (OfCharacter(error) is { } sentence)
            return fault + " " + sentence;

        string? cure = error.Family == Family.Format ? FormatWords.CureOf(error) : Cure.InCode(error);
        return Reason.Of(error) is { } reason ? fault + " " + Sentence(reason, cure) : fault;
    }

    public static string Sentence(string? reason, string? cure) => cure is null ? $"{reason}." : $"{reason}; {cure}.";

    /// <summary>The reason and the cure, if the fault is a <see cref="PastedCharacter"/>.</summary>
    public static string? OfCharacter(DecodeError error)
    {
        bool blamesCharacter = error.Kind is DecodeErrorKind.InvalidSymbol or DecodeErrorKind.InvalidPrefix;

        // The character is also 0 where the text has ended.
        return blamesCharacter && error.Character != 0 && error.Cause != Cause.Utf16 ? PastedCharacter.Explain(error.Character) : null;
    }

    private static string FaultOf(DecodeError error)
    {
        string position = error.Position.ToString(CultureInfo.InvariantCulture);
        string character = CodePoint.Name(error.Character);
        bool isMissing = error.Cause is Cause.PaddingMissing or Cause.PaddingShort or Cause.CountDigitMissing;
        return error.Kind switch
        {
            DecodeErrorKind.None => "The text is valid.",
            DecodeErrorKind.InvalidSymbol => $"Invalid symbol {character} at position {position}.",
            DecodeErrorKind.InvalidPadding when isMissing => $"Invalid padding: the text ends at position {position}.",
            DecodeErrorKind.InvalidPadding => $"Invalid padding: {character} cannot stand at position {position}.",
            DecodeErrorKind.InvalidLength => $"Invalid length: the text ends at position {position}.",
            DecodeErrorKind.TrailingBits => $"The last symbol, {character} at position {position}, has unused bits set.",
            DecodeErrorKind.Overflow =>
                $"Overflow: the digits from position {position} on are too large a number for their bytes.",
            DecodeErrorKind.InvalidPrefix => $"Invalid prefix at position {position}.",
            DecodeErrorKind.BadChecksum => $"Bad checksum: the check symbols at position {position} do not match the rest.",
            _ => "The text is too long.",
        };
    }
}
