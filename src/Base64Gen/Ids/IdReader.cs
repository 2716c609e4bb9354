using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>Reads the text of an id.</summary>
internal static class IdReader<TLayout, TValue, TBody, TChar>
    where TLayout : struct, ITextFormat
    where TValue : struct
    where TBody : struct, IBody<TValue>
    where TChar : unmanaged
{
    /// <summary>A text with nothing to skip or check goes straight to its body. What that refuses, the full rules judge.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static Fault Read(ReadOnlySpan<TChar> text, out TValue value)
    {
        if (Layout<TLayout>.Checks == 0
            && HasWrittenLength(text)
            && Prefix<TLayout, TChar>.Starts(text)
            && default(TBody).TryRead(BodyIn(text), out value))
        {
            return default;
        }

        return ReadByFullRules(text, out value);
    }

    /// <summary>A body that is longer than the least and starts with a zero is left to the full rules.</summary>
    [MethodImpl(AggressiveInlining)]
    private static bool HasWrittenLength(ReadOnlySpan<TChar> text)
    {
        uint extra = (uint)(text.Length - Layout<TLayout>.PrefixLength - Layout<TLayout>.MinBody);
        if (extra > (uint)(Layout<TLayout>.MaxBody - Layout<TLayout>.MinBody))
            return false;
        return extra == 0 || Alphabet<TLayout>.Value((byte)Unchecked.ReadChar(text, (uint)Layout<TLayout>.PrefixLength)) != 0;
    }

    /// <summary>A length that never varies is given as a constant, which the JIT folds into the kernel.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ReadOnlySpan<TChar> BodyIn(ReadOnlySpan<TChar> text) => Layout<TLayout>.MinBody == Layout<TLayout>.MaxBody
        ? Unchecked.Slice(text, (uint)Layout<TLayout>.PrefixLength, (uint)Layout<TLayout>.MaxBody)
        : Unchecked.From(text, (uint)Layout<TLayout>.PrefixLength);

    [MethodImpl(NoInlining)]
    private static Fault ReadByFullRules(ReadOnlySpan<TChar> text, out TValue value)
    {
        value = default;
        Span<byte> symbols = stackalloc byte[Layout<TLayout>.MaxSymbols];
        Fault fault = LayoutReader<TLayout, TChar>.Read(text, symbols, out int length);
        if (fault.Exists || TryReadBody(symbols.Slice(0, length), out value))
            return fault;

        value = default;
        Fault refusal = default(TBody).Refusal(symbols.Slice(0, length));
        return refusal.Kind == DecodeErrorKind.InvalidLength
            ? new Fault(refusal.Kind, text.Length)
            : LayoutReader<TLayout, TChar>.AtSymbol(refusal.Kind, text, refusal.Index);
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static bool TryReadBody(ReadOnlySpan<byte> body, out TValue value) => default(TBody).TryRead(body, out value);
}
