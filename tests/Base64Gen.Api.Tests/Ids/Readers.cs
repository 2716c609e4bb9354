using System.ComponentModel;
using System.Text.Json;

namespace Base64Gen.Api.Tests.Ids;

/// <summary>Holds all the ways to read an id to one verdict.</summary>
internal static class Readers<T>
    where T : struct, ISpanParsable<T>, IUtf8SpanParsable<T>
{
    private delegate DecodeError Validator<TChar>(ReadOnlySpan<TChar> text);

    public static void Accept(string text, T expected)
    {
        Assert.All(Throwing(text), read => Assert.Equal(expected, read()));
        Assert.All(Trying(text), result => Assert.Equal((true, expected), result));
        Assert.All(Errors(text), error => Assert.Equal(default, error));
    }

    public static void Refuse(string text, DecodeErrorKind kind, long position)
    {
        foreach (Func<T> read in Throwing(text))
        {
            Exception thrown = Record.Exception(() => read());
            DecodeError error = Assert.IsType<DecodeException>(thrown is JsonException ? thrown.InnerException : thrown).Error;
            Assert.Equal((kind, position), (error.Kind, error.Position));
        }

        Assert.All(Trying(text), result => Assert.Equal((false, default), result));
        Assert.All(Errors(text), error => Assert.Equal((kind, position), (error.Kind, error.Position)));
    }

    /// <summary>The type converter, then JSON: a value, an escaped value and a dictionary key.</summary>
    public static Func<T>[] Converters(string text) =>
    [
        () => (T)TypeDescriptor.GetConverter(typeof(T)).ConvertFromString(text),
        () => JsonSerializer.Deserialize<T>($"\"{text}\""),
        () => JsonSerializer.Deserialize<T>($"\"{string.Concat(text.Select(character => $"\\u{(int)character:X4}"))}\""),
        () => JsonSerializer.Deserialize<Dictionary<T, int>>($"{{\"{text}\":1}}").Keys.Single(),
    ];

    private static Func<T>[] Throwing(string text) =>
        [() => StringReaders<T>.Parse(text), () => T.Parse(text.AsSpan(), null), () => T.Parse(Encoding.UTF8.GetBytes(text), null), .. Converters(text)];

    private static (bool, T)[] Trying(string text) =>
    [
        StringReaders<T>.TryParse(text),
        (T.TryParse(text.AsSpan(), null, out T fromChars), fromChars),
        (T.TryParse(Encoding.UTF8.GetBytes(text), null, out T fromUtf8), fromUtf8),
    ];

    private static DecodeError[] Errors(string text) => [Validate<char>(text), Validate<byte>(Encoding.UTF8.GetBytes(text))];

    private static DecodeError Validate<TChar>(ReadOnlySpan<TChar> text) =>
        typeof(T).GetMethod("Validate", [typeof(ReadOnlySpan<TChar>)]).CreateDelegate<Validator<TChar>>()(text);
}

/// <summary>Where the type is also known to read spans, the compiler would pass a string to that method.</summary>
internal static class StringReaders<T>
    where T : IParsable<T>
{
    public static T Parse(string text) => T.Parse(text, null);

    public static (bool IsRead, T Id) TryParse(string text) => (T.TryParse(text, null, out T id), id);
}
