using System.Text;
using System.Text.Json;

namespace Base64Gen.Testing;

/// <summary>One way to read a text: a method or a converter.</summary>
/// <param name="Name">How a failure's message calls it.</param>
/// <param name="Call">Gives the value, or <see cref="Valid"/> if it only judges texts. For bad text it gives null or throws.</param>
/// <param name="MayThrow">Whether it refuses a text by throwing.</param>
/// <param name="SpanCall">The same call without boxing its result, if it takes a span.</param>
internal sealed record Reader(string Name, Func<Input, object?> Call, bool MayThrow, Action<Input>? SpanCall = null)
{
    public static readonly object Valid = new();

    /// <summary>Null if the reader refuses the text in a way that its callers expect.</summary>
    public object? Read(Input input)
    {
        try
        {
            return Call(input);
        }
        catch (Exception thrown) when (MayThrow && thrown is FormatException or ArgumentException or OverflowException or JsonException)
        {
            return null;
        }
        catch (Exception thrown)
        {
            throw new InvalidOperationException($"{Name} throws {Show.Thrown(thrown)}.", thrown);
        }
    }
}

/// <summary>A text in each form that a reader may take.</summary>
internal sealed class Input(string text)
{
    private readonly byte[] _utf8 = Encoding.UTF8.GetBytes(text);

    public string Text => text;

    public ReadOnlySpan<char> Chars => text;

    public ReadOnlySpan<byte> Utf8 => _utf8;
}
