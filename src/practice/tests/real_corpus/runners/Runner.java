import java.io.ByteArrayInputStream;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;

/** The runner for Java. Each case has a class loader of its own, so it starts with fresh static fields. */
class Runner {
    public static void main(String[] arguments) throws Exception {
        URL[] classes = {new File("..").toURI().toURL()};
        for (String input : new String(System.in.readAllBytes()).split("\f")) {
            System.setIn(new ByteArrayInputStream(input.getBytes()));
            Class<?> program = new URLClassLoader(classes, null).loadClass(arguments[0] + ".Main");
            Method main = program.getMethod("main", String[].class);
            main.setAccessible(true);
            try {
                main.invoke(null, (Object) new String[0]);
            } catch (InvocationTargetException thrown) {
                System.out.print('\007');
            }
            System.out.print('\f');
            System.out.flush();
        }
    }
}
