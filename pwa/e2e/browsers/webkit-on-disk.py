#!/usr/bin/python3
"""A WebKitGTK window for WebDriver that keeps its data on disk. The driver's own browser keeps it in memory."""
import os

import gi

gi.require_version("Gtk", "3.0")
gi.require_version("WebKit2", "4.1")
from gi.repository import Gtk, WebKit2

home = os.environ["HOME"]
storage = WebKit2.WebsiteDataManager(base_data_directory=f"{home}/data", base_cache_directory=f"{home}/cache")
context = WebKit2.WebContext.new_with_website_data_manager(storage)
window = Gtk.Window(default_width=1100, default_height=800)


def open_view(_session):
    view = WebKit2.WebView(web_context=context, is_controlled_by_automation=True)
    window.add(view)
    window.show_all()
    view.grab_focus()
    return view


def accept_driver(_context, session):
    application = WebKit2.ApplicationInfo.new()
    application.set_name("Flux tests")
    session.set_application_info(application)
    session.connect("create-web-view", open_view)


context.set_automation_allowed(True)
context.connect("automation-started", accept_driver)
Gtk.main()
