using System.Text.RegularExpressions;
using static Base64Gen.Testing.Law;

namespace Base64Gen.Testing;

/// <summary>The laws that ids and codes share, which hold for any list of readers.</summary>
internal static class ReadingLaws
{
    public static void MatchesPattern(string text, string pattern) =>
        Require(Regex.IsMatch(text, pattern), $"The text {Show.Text(text)} does not match the Pattern {Show.Text(pattern)}");

    /// <summary>A reader turns an exception that its callers would not expect into a failure.</summary>
    public static void NeverThrow(IEnumerable<Reader> readers, string text)
    {
        var input = new Input(text);
        foreach (Reader reader in readers)
            _ = reader.Read(input);
    }

    /// <summary>All accept the text or all refuse it, and those that give a value give the same.</summary>
    public static void Agree(IEnumerable<Reader> readers, string text, Func<object, string> show)
    {
        var input = new Input(text);
        (string Name, object? Result)[] readings = [.. readers.Select(reader => (reader.Name, reader.Read(input)))];
        (string firstName, object? first) = readings.FirstOrDefault(each => each.Result != Reader.Valid, readings[0]);

        string Verdict(object? result) => result switch
        {
            null => "refuses it",
            _ when result == Reader.Valid => "accepts it",
            _ => "gives " + show(result),
        };

        foreach ((string name, object? result) in readings)
        {
            bool agrees = result == Reader.Valid ? first is not null : Verdict(result) == Verdict(first);
            Require(agrees, $"{firstName} {Verdict(first)}, but {Lower(name)} {Verdict(result)}");
        }
    }

    public static void RefuseSlip(IEnumerable<Reader> readers, string mistyped)
    {
        var input = new Input(mistyped);
        foreach (Reader reader in readers)
            Require(reader.Read(input) is null, $"{reader.Name} accepts it, though it has a slip that the check symbols catch");
    }

    /// <summary>A call that throws or gives a string must allocate that, so it is left out.</summary>
    public static void AllocateNothing(IEnumerable<Reader> readers, string text)
    {
        var input = new Input(text);
        foreach (Reader reader in readers)
        {
            bool mustAllocate = reader.Read(input) is var result && (result is string || (result is null && reader.MayThrow));
            if (reader.SpanCall is { } call && !mustAllocate)
                AllocatesNothing(reader.Name, () => call(input));
        }
    }

    public static void AllocatesNothing(string name, Action call)
    {
        long bytes = Allocation.Of(call);
        Require(bytes == 0, $"{name} allocates {bytes} bytes, itself or in code of yours that it calls");
    }

    /// <summary>A converter's name starts a sentence, and a method's keeps its capital anywhere.</summary>
    private static string Lower(string name) => name.Replace("The ", "the ", StringComparison.Ordinal);
}
