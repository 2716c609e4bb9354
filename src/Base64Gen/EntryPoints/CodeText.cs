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
    public static string New() => default(TFormat).GroupLength == 0 ? NewUnbroken() : NewInGroups();

    /// <summary>Writes the code that has this body, so that <c>Base64Gen.Testing</c> can repeat its cases.</summary>
    /// <param name="body">The symbols before the check symbols, in ASCII.</param>
    /// <exception cref="ArgumentException">No code has this body.</exception>
    public static string FromBody(ReadOnlySpan<byte> body)
    {
        if (!IsBody(body))
            throw new ArgumentException("No code of this type has this body.", nameof(body));

        Span<byte> symbols = stackalloc byte[Layout<TFormat>.MaxSymbols];
        body.CopyTo(symbols);
        CheckSymbols<TFormat>.Write(body, symbols.Slice(body.Length));
        return GroupedText<TFormat>.Write(symbols);
    }

    /// <summary>Whether a text has the form of a code, and the right check symbols.</summary>
    public static bool IsValid(ReadOnlySpan<char> text) => TryRead(text, stackalloc byte[Layout<TFormat>.MaxSymbols]);

    /// <summary>The first fault in a text.</summary>
    public static DecodeError Validate(ReadOnlySpan<char> text)
    {
        Span<byte> symbols = stackalloc byte[Layout<TFormat>.MaxSymbols];
        return IdDiagnosis<TFormat, char>.Of(text, LayoutReader<TFormat, char>.Read(text, symbols, out _));
    }

    /// <summary>Gives a typed or pasted text as <see cref="New"/> would have written it, or throws.</summary>
    public static string Normalize(ReadOnlySpan<char> text)
    {
        Span<byte> symbols = stackalloc byte[Layout<TFormat>.MaxSymbols];
        DecodeError error = ReadPasted(text, symbols);
        return error.Kind == DecodeErrorKind.None ? GroupedText<TFormat>.Write(symbols) : throw new DecodeException(error);
    }

    /// <summary>Gives a typed or pasted text as <see cref="New"/> would have written it, or returns false.</summary>
    public static bool TryNormalize(ReadOnlySpan<char> text, [NotNullWhen(true)] out string? normalized)
    {
        Span<byte> symbols = stackalloc byte[Layout<TFormat>.MaxSymbols];
        normalized = ReadPasted(text, symbols).Kind == DecodeErrorKind.None ? GroupedText<TFormat>.Write(symbols) : null;
        return normalized is not null;
    }

    private static bool IsBody(ReadOnlySpan<byte> body)
    {
        ReadOnlySpan<byte> symbols = default(TFormat).Symbols;
        foreach (byte character in body)
        {
            if (symbols.IndexOf(character) < 0)
                return false;
        }

        return body.Length == Layout<TFormat>.MaxBody && !(Layout<TFormat>.HasNoLeadingZero && body[0] == symbols[0]);
    }

    /// <summary>With no separators, the symbols are drawn where they will stand.</summary>
    private static unsafe string NewUnbroken()
    {
        string code = new('\0', Layout<TFormat>.PrefixLength + Layout<TFormat>.MaxSymbols);
        fixed (char* start = code)
        {
            var text = new Span<char>(start, code.Length);
            Prefix<TFormat, char>.Write(text);
            Draw(text.Slice(Layout<TFormat>.PrefixLength));
        }

        return code;
    }

    private static string NewInGroups()
    {
        Span<byte> symbols = stackalloc byte[Layout<TFormat>.MaxSymbols];
        Draw(symbols);
        return GroupedText<TFormat>.Write(symbols);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Draw<TChar>(Span<TChar> symbols)
        where TChar : unmanaged
    {
        Span<TChar> body = symbols.Slice(0, Layout<TFormat>.MaxBody);
        RandomSymbols<TFormat, TChar>.Fill(body);
        if (Layout<TFormat>.HasNoLeadingZero)
            RandomSymbols<TFormat, TChar>.RedrawLeadingZero(body);
        CheckSymbols<TFormat>.Write<TChar>(body, symbols.Slice(body.Length));
    }

    /// <summary>Most texts need no tidying, so the strict rules go first.</summary>
    private static DecodeError ReadPasted(ReadOnlySpan<char> text, Span<byte> symbols) =>
        TryRead(text, symbols) ? default : PastedCode<TFormat>.Read(text, symbols);

    private static bool TryRead(ReadOnlySpan<char> text, Span<byte> symbols) =>
        Layout<TFormat>.MayHaveLength(text.Length) && !LayoutReader<TFormat, char>.Read(text, symbols, out _).Exists;
}
