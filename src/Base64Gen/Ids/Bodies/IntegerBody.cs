using Base64Gen.CompilerServices;
using Base64Gen.Kernels;
using Base64Gen.Values;

namespace Base64Gen.Ids;

/// <summary>An integer of 32 or 64 bits, signed or not, as the positional digits of the unsigned number with the same bits.</summary>
internal readonly struct IntegerBody<TLayout, TValue> : IBody<TValue>
    where TLayout : struct, ITextFormat
    where TValue : unmanaged
{
    private static bool IsWide { [MethodImpl(AggressiveInlining)] get => Unsafe.SizeOf<TValue>() == sizeof(ulong); }

    [MethodImpl(AggressiveInlining)]
    public int Length(in TValue value)
    {
        int digits = Digits<TLayout>.Count(Widen(value));
        return Layout<TLayout>.MinBody > 1 ? Math.Max(Layout<TLayout>.MinBody, digits) : digits;
    }

    [MethodImpl(AggressiveInlining)]
    public void Write<TChar>(in TValue value, Span<TChar> body)
        where TChar : unmanaged => Digits<TLayout>.Write(Widen(value), body);

    [MethodImpl(AggressiveInlining)]
    public bool TryRead<TChar>(ReadOnlySpan<TChar> body, out TValue value)
        where TChar : unmanaged
    {
        bool isRead = Digits<TLayout>.TryRead(body, out ulong bits);
        Unsafe.SkipInit(out value);
        if (IsWide)
            Unsafe.As<TValue, ulong>(ref value) = bits;
        else
            Unsafe.As<TValue, uint>(ref value) = (uint)bits;
        return isRead && (IsWide || bits <= uint.MaxValue);
    }

    public Fault Refusal(ReadOnlySpan<byte> body) => new(DecodeErrorKind.Overflow, 0);

    [MethodImpl(AggressiveInlining)]
    private static ulong Widen(TValue value) => IsWide ? Unsafe.As<TValue, ulong>(ref value) : Unsafe.As<TValue, uint>(ref value);
}
