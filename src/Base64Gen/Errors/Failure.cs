namespace Base64Gen.Errors;

/// <summary>The exceptions for a caller's mistakes, built out of line to keep the fast paths small.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Usage", "CA2208", Justification = "The names are the public caller's.")]
internal static class Failure
{
    public static ArgumentException ShortDestination() => new("The destination is too short for the result.", "destination");

    public static ArgumentException Overlap() =>
        new("The source and the destination overlap. Use separate buffers, or the InPlace methods.", "destination");

    public static ArgumentOutOfRangeException PastNumberLimit(string parameter) => new(parameter, Explanation.NumberLimit);

    public static ArgumentOutOfRangeException NegativeLength(string parameter) => new(parameter, "A length cannot be negative.");

    public static ArgumentOutOfRangeException TextTooLong(string parameter) =>
        new(parameter, "The encoded text would have more than 2,147,483,647 characters. Use a stream.");
}
