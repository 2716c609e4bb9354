using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>Reads the text of an id.</summary>
internal static class IdReader<TLayout, TValue, TChar>
    where TLayout : struct, ITextFormat
    where TValue : unmanaged
    where TChar : unmanaged
{
    /// <summary>A Guid with nothing to skip or check goes straight to a kernel. What that refuses, the full rules judge.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static bool TryRead(ReadOnlySpan<TChar> text, out TValue value)
    {
        Unsafe.SkipInit(out value);
        int prefix = Layout<TLayout>.PrefixLength;
        int body = Layout<TLayout>.MaxBody;
        if (typeof(TValue) == typeof(Guid)
            && Layout<TLayout>.Checks == 0
            && text.Length == prefix + body
            && Prefix<TLayout, TChar>.Match(text) == prefix
            && GuidBody<TLayout, TChar>.TryRead(Unchecked.Slice(text, (uint)prefix, (uint)body), out Unsafe.As<TValue, Guid>(ref value)))
        {
            return true;
        }

        value = default;
        return Layout<TLayout>.MayHaveLength(text.Length) && !Read(text, out value).Exists;
    }

    /// <summary>The full rules. With a fault, the value is the default.</summary>
    [MethodImpl(NoInlining)]
    public static Fault Read(ReadOnlySpan<TChar> text, out TValue value)
    {
        value = default;
        Span<byte> symbols = stackalloc byte[Layout<TLayout>.MaxSymbols];
        Fault fault = LayoutReader<TLayout, TChar>.Read(text, symbols, out int length);
        if (fault.Exists || TryReadBody(symbols.Slice(0, length), ref value))
            return fault;

        // The symbols and their count are right, which leaves one fault for each kind of body.
        value = default;
        return typeof(TValue) == typeof(Guid) && Alphabet<TLayout>.IsBits
            ? LayoutReader<TLayout, TChar>.AtSymbol(DecodeErrorKind.TrailingBits, text, length - 1)
            : LayoutReader<TLayout, TChar>.AtSymbol(DecodeErrorKind.Overflow, text, 0);
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static bool TryReadBody(ReadOnlySpan<byte> body, ref TValue value)
    {
        if (typeof(TValue) == typeof(Guid))
            return GuidBody<TLayout, byte>.TryRead(body, out Unsafe.As<TValue, Guid>(ref value));
        return Digits<TLayout>.TryRead(body, out ulong bits) && IntegerBits<TValue>.TryNarrow(bits, ref value);
    }
}
