using Base64Gen.Errors;

namespace Base64Gen.Ids;

/// <summary>The errors for a value that an id's type does not allow, though its text may be well formed.</summary>
internal static class Refusals
{
    public static DecodeError OfZero => InvalidValue(IdCause.Zero);

    public static DecodeError OfUsersRule => InvalidValue(IdCause.UsersRule);

    /// <summary>Whether it is what a <c>Parse</c> method throws for bad text. Anything else is a fault of the program.</summary>
    public static bool IsOfBadText(Exception thrown) => thrown is FormatException or ArgumentException or OverflowException;

    public static string CannotWriteZero(Type id) => $"This {id.Name} is zero, which means that it was never set, so it has no text.";

    private static DecodeError InvalidValue(IdCause cause) => new(DecodeErrorKind.InvalidValue, 0, cause, character: 0, expected: 0);
}
