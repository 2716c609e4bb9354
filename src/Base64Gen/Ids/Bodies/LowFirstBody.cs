using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>The digits of an <see cref="IntegerBody{TLayout, TValue}"/> in reverse, so that its padding is on the right.</summary>
internal readonly struct LowFirstBody<TLayout, TValue> : IBody<TValue>
    where TLayout : struct, ITextFormat
    where TValue : unmanaged
{
    private static IntegerBody<TLayout, TValue> HighFirst => default;

    public Fault Refusal(ReadOnlySpan<byte> body) => HighFirst.Refusal(body);

    public int Length(in TValue value) => HighFirst.Length(value);

    public void Write<TChar>(in TValue value, Span<TChar> body)
        where TChar : unmanaged
    {
        HighFirst.Write(value, body);
        body.Reverse();
    }

    /// <summary>It refuses more zeros than padding needs, since the reader's short way looks for those only at the start.</summary>
    public bool TryRead<TChar>(ReadOnlySpan<TChar> body, out TValue value)
        where TChar : unmanaged
    {
        Span<TChar> digits = stackalloc TChar[Layout<TLayout>.MaxBody].Slice(0, body.Length);
        body.CopyTo(digits);
        digits.Reverse();
        return HighFirst.TryRead<TChar>(digits, out value) && Length(value) == body.Length;
    }
}
