namespace Base64Gen.Api.Tests;

public class PathTests
{
    /// <summary>It runs twice, so that one run follows a test that sent the codecs to their kernels.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_test_starts_on_the_chosen_path_whatever_ran_before(int mebibytes)
    {
        foreach (Codec codec in new[] { Codecs.Base64.Instance, Codecs.Base62.Instance, Declared.Binary.Instance })
        {
            Assert.Equal(OnChosenPathAttribute.StartsOnKernels, OnChosenPathAttribute.IsOnKernels(codec));
            codec.IsValid(new byte[mebibytes << 20]);
            Assert.True(OnChosenPathAttribute.IsOnKernels(codec));
        }
    }
}
