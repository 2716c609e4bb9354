using System.Globalization;

namespace Base64Gen.Errors;

/// <summary>The message for a fault in an id or a code. Whoever typed the text may read it, so it names no API and no codec.</summary>
internal static class IdExplanation
{
    public static string Of(DecodeError error) => $"{FaultOf(error)}. {Explanation.OfCharacter(error) ?? ReasonOf(error) + "."}";

    private static string FaultOf(DecodeError error)
    {
        string position = "position " + error.Position.ToString(CultureInfo.InvariantCulture);
        string character = CodePoint.Name(error.Character);
        bool hasEnded = error.IdCause is IdCause.Empty or IdCause.EndsInPrefix or IdCause.EndingMissing;
        string found = hasEnded ? "the text ends" : character;
        return error.Kind switch
        {
            DecodeErrorKind.InvalidPrefix => $"Invalid prefix: {found} at {position}, but {ExpectedPrefix.Describe(error.Expected)}",
            DecodeErrorKind.InvalidSymbol => $"Invalid symbol {character} at {position}",
            DecodeErrorKind.InvalidPadding => $"Invalid padding: {found} at {position}",
            DecodeErrorKind.InvalidLength => $"Invalid length: the text ends at {position}",
            DecodeErrorKind.TrailingBits => $"The symbol {character} at {position} has unused bits set",
            DecodeErrorKind.Overflow => $"Overflow: the number that starts at {position} is too large",
            DecodeErrorKind.InvalidValue => $"Invalid value at {position}",
            _ when error.IdCause == IdCause.OtherChecksum =>
                $"Bad checksum: the symbols from {position} on do not match the checksum in them",
            _ => $"Bad checksum: the check symbols at {position} do not match the rest",
        };
    }

    private static string ReasonOf(DecodeError error)
    {
        string count = error.Expected.ToString(CultureInfo.InvariantCulture);
        string symbols = error.Expected == 1 ? "1 symbol" : count + " symbols";
        string bytes = error.Expected == 1 ? "1 byte" : count + " bytes";
        return error.IdCause switch
        {
            IdCause.Empty => "The text is empty",
            IdCause.Whitespace => "Whitespace may have been copied along with the text; remove it",
            IdCause.Quoted => "Quotes may have been copied along with the text; remove them",
            IdCause.PlainGuid => "The text looks like a plain Guid, which is not this type's form",
            IdCause.EndsInPrefix => "The text was cut short",
            IdCause.OtherPrefix => "The text may be another type's id or code, or may have lost its prefix",
            IdCause.LetterCase => "The letter case is wrong",
            IdCause.Padded => "An id or a code is never padded; remove the padding",
            IdCause.NotASymbol => "It is not in the alphabet, so the text was mistyped or is of another type",
            IdCause.TooFew => $"It must have {symbols}, not counting any prefix or separators, so some are missing",
            IdCause.TooMany => $"It must have {symbols}, not counting any prefix or separators, so some were added",
            IdCause.TooFewDigits => $"It must have at least {symbols}, not counting any prefix or separators, so some are missing",
            IdCause.LeadingZero => $"It has a leading zero, and those only pad an id to {symbols}",
            IdCause.TrailingZero => $"Its digits end with a zero, and those only pad an id to {symbols}",
            IdCause.StartsWithZero => "A code of this type never starts with that symbol, so it was mistyped or added",
            IdCause.LongerThanPadded => $"An id that starts with a zero has exactly {symbols}, so this one has a doubled or added symbol",
            IdCause.TooLarge => "No id of this type has that value, so the text was mistyped or is of another type",
            IdCause.Zero => "It is zero, which stands for an id that was never set",
            IdCause.UsersRule => "The text is well formed, but this type of id does not allow its value",
            IdCause.NeverPadded => "The text of this type is never padded; remove the padding",
            IdCause.EndingMissing => "Its padding or count digit is missing or was cut short",
            IdCause.EndingMisplaced => "Padding or a count digit must end the text, and fit the number of symbols before it",
            IdCause.OtherByteCount => $"It must hold exactly {bytes}, so symbols are missing or were added, or it is of another type",
            _ => "The text was probably mistyped, or altered",
        };
    }
}
