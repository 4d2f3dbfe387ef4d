package org.toastspec.app;

import java.util.function.Consumer;
import org.toastspec.design.Design;
import org.toastspec.ipc.NotificationManager;
import org.toastspec.os.Monitor;

/** What every process on one device shares. */
public record Services(
    Design design,
    NotificationManager notifications,
    Consumer<AccessibilityEvent> accessibility,
    Monitor monitor) {}
