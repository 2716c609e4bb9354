using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Base64Gen.Ids;

namespace Base64Gen.CompilerServices;

/// <summary>What the members of a random code call. For generated code only.</summary>
/// <typeparam name="TFormat">The generated constants.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CodeText<TFormat>
    where TFormat : struct, ITextFormat
{
    /// <summary>Makes a code.</summary>
    public static string New()
    {
        Span<byte> symbols = stackalloc byte[Format<TFormat>.MaxSymbols];
        Span<byte> body = symbols.Slice(0, Format<TFormat>.MaxBody);
        RandomSymbols<TFormat>.Fill(body);
        CheckSymbols<TFormat>.Write<byte>(body, symbols.Slice(body.Length));
        return CodeWriter<TFormat>.Write(symbols);
    }

    /// <summary>Whether a text has the form of a code, and the right check symbols.</summary>
    public static bool IsValid(ReadOnlySpan<char> text) => TryRead(text, stackalloc byte[Format<TFormat>.MaxSymbols]);

    /// <summary>The first fault in a text.</summary>
    public static DecodeError Validate(ReadOnlySpan<char> text)
    {
        Span<byte> symbols = stackalloc byte[Format<TFormat>.MaxSymbols];
        return FormatDiagnosis<TFormat, char>.Of(text, FormatReader<TFormat, char>.Read(text, symbols, out _));
    }

    /// <summary>Gives the text as <see cref="New"/> would have written it, or throws.</summary>
    public static string Normalize(ReadOnlySpan<char> text) =>
        TryNormalize(text, out string? normalized) ? normalized : throw new DecodeException(Validate(text));

    /// <summary>Gives the text as <see cref="New"/> would have written it, or returns false.</summary>
    public static bool TryNormalize(ReadOnlySpan<char> text, [NotNullWhen(true)] out string? normalized)
    {
        Span<byte> symbols = stackalloc byte[Format<TFormat>.MaxSymbols];
        normalized = TryRead(text, symbols) ? CodeWriter<TFormat>.Write(symbols) : null;
        return normalized is not null;
    }

    private static bool TryRead(ReadOnlySpan<char> text, Span<byte> symbols) =>
        Format<TFormat>.MayHaveLength(text.Length) && !FormatReader<TFormat, char>.Read(text, symbols, out _).Exists;
}
