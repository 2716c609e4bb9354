namespace Base64Gen.Errors;

/// <summary>Checks of a public member's arguments, which netstandard2.0 has no helpers for.</summary>
internal static class Require
{
    public static T NotNull<T>(T? argument, string parameter)
        where T : class
    {
        if (argument is null)
            throw new ArgumentNullException(parameter);
        return argument;
    }

    /// <summary>The string as a span. The conversion alone would take null for the empty text.</summary>
    public static ReadOnlySpan<char> Text(string? argument, string parameter) => NotNull(argument, parameter).AsSpan();
}
