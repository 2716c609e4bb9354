namespace Base64Gen.Buffers;

/// <summary>
/// A pooled buffer that is only as large as its use so far, so that a short use is cheap to clear.
/// All that was ever handed out is cleared before it goes back, since it may have held a secret.
/// </summary>
internal sealed class GrowingBuffer<T> : IDisposable
{
    private T[] _array = [];
    private int _handedOut;

    /// <summary>The first <paramref name="length"/> items, with what was put there before. Good until the next call.</summary>
    public Span<T> GetSpan(int length) => GetSegment(0, length);

    /// <summary>These items, with what was put there before. Good until the next call.</summary>
    public ArraySegment<T> GetSegment(int start, int length)
    {
        int end = start + length;
        if (end > _array.Length)
            Grow(end);
        _handedOut = Math.Max(_handedOut, end);
        return new ArraySegment<T>(_array, start, length);
    }

    public void Dispose()
    {
        Release();
        _array = [];
        _handedOut = 0;
    }

    // The pool rounds up to a power of two, so the copying is linear in all.
    private void Grow(int length)
    {
        T[] larger = ArrayPool<T>.Shared.Rent(length);
        _array.AsSpan(0, _handedOut).CopyTo(larger);
        Release();
        _array = larger;
    }

    private void Release()
    {
        if (_array.Length == 0)
            return;
        _array.AsSpan(0, _handedOut).Clear();
        ArrayPool<T>.Shared.Return(_array);
    }
}
