using System.Reflection;
using Base64Gen.CompilerServices;
using Xunit.Sdk;

[assembly: OnChosenPath]

namespace Base64Gen.Api.Tests.Support;

/// <summary>
/// A codec leaves its first-call code once it has done enough work, so the path of a test would depend on the tests before it.
/// This starts each test with every codec on its kernels, or under first-calls.runsettings, with every codec as yet unused.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class OnChosenPathAttribute : BeforeAfterTestAttribute
{
    private const long MoreThanAnyBudget = int.MaxValue;

    private static readonly Type Budget = typeof(Codec).Assembly.GetType("Base64Gen.Kernels.FirstCalls.FirstCallBudget`1", throwOnError: true);

    private static readonly FieldInfo[] WorkCounts =
    [
        .. typeof(Codec).Assembly.GetTypes().Concat(typeof(OnChosenPathAttribute).Assembly.GetTypes())
            .Where(type => type.IsValueType && !type.ContainsGenericParameters && type.IsAssignableTo(typeof(IAlphabet)))
            .Where(alphabet => !MustStayUntouched(alphabet))
            .Select(alphabet => Budget.MakeGenericType(alphabet).GetField("s_spent", BindingFlags.NonPublic | BindingFlags.Static)),
    ];

    public static bool StartsOnKernels { get; } = Environment.GetEnvironmentVariable("BASE64GEN_FIRST_CALLS") is null;

    public static bool IsOnKernels(Codec codec) => (bool)Budget.MakeGenericType(codec.Alphabet.GetType()).GetProperty("IsSpent").GetValue(null);

    public override void Before(MethodInfo methodUnderTest)
    {
        foreach (FieldInfo count in WorkCounts)
            count.SetValue(null, StartsOnKernels ? MoreThanAnyBudget : 0);
    }

    private static bool MustStayUntouched(Type alphabet) => alphabet.DeclaringType?.DeclaringType == typeof(Ids.FirstCallTests);
}
