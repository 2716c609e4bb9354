namespace Base64Gen.TestKit;

/// <summary>The code that answers a codec's valid, whole input.</summary>
public enum CodePath
{
    Kernels,
    FirstCalls,
}
