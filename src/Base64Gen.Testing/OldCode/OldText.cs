namespace Base64Gen.Testing;

/// <summary>What the old code gave for an input: a text, or an exception.</summary>
internal readonly record struct OldText(string? Text, Exception? Thrown)
{
    public static OldText Of(Func<string> write)
    {
        try
        {
            return new(write(), null);
        }
        catch (Exception thrown)
        {
            return new(null, thrown);
        }
    }

    /// <summary>The cure is worked out only for a failure.</summary>
    public static void RequireSame(string ours, string? old, Lazy<string> cure)
    {
        if (ours != old)
            throw Difference(ours, $"writes {Show.Text(old)}", cure.Value, null);
    }

    /// <summary>Gives the text, or fails with the advice if the old code threw.</summary>
    public string? Require(string ours, string advice) =>
        Thrown is null ? Text : throw Difference(ours, $"throws {Show.Thrown(Thrown)}", advice, Thrown);

    private static InvalidOperationException Difference(string ours, string oldCodeDoes, string advice, Exception? cause) =>
        new($"The declaration writes {Show.Text(ours)}, but the old code {oldCodeDoes}. {advice}".TrimEnd(), cause);
}
